"""Our reading of projects beside that of `dotnet msbuild`."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.shell.project_files import items, project, properties
from unsharp.cli import dotnet
from unsharp.projects.msbuild.documents import read_document
from unsharp.projects.project import Project

CONDITIONS = [
    "'$(Configuration)|$(Platform)' == 'release|anycpu'",
    "$(Level) == 8.0 and $(Level) > 7 and !($(Level) &lt;= 7)",
    "'$(Unset)' != '' or Exists('Shared.props') and Exists('Gone.props')",
    "$(Flag) and '$(Flag)' == 'on'",
    "!$(TargetFramework.StartsWith('net4'))",
    "'$(Name.Replace(`a`, `b`).ToUpper())' == 'BBC'",
    "$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'netstandard2.1'))",
    "$([MSBuild]::VersionLessThan('1.10', 'v1.9'))",
    "'$([MSBuild]::GetTargetFrameworkIdentifier($(TargetFramework)))' == '.NETCoreApp'",
    "HasTrailingSlash('$(MSBuildThisFileDirectory)')",
    "'$(TargetFrameworkIdentifier)' == ''",
    "'$(Later)' == 'late'",
]
BODY = (
    properties(Level="8", Flag="true", Name="abc", ImplicitUsings="enable")
    + '<Import Project="Shared.props"/><Import Project="Parts/*.props"/>'
    + "".join(
        f"""<PropertyGroup Condition="{condition}">
        <DefineConstants>$(DefineConstants);HOLDS_{index}</DefineConstants></PropertyGroup>"""
        for index, condition in enumerate(CONDITIONS)
    )
    + f"""<Choose>
        <When Condition="'$(Configuration)' == 'Debug'">{properties(StartupObject="A")}</When>
        <Otherwise>{properties(StartupObject="$(MSBuildProjectName).B")}</Otherwise></Choose>"""
    + items(
        r"""<Compile Remove="Old\**;Made?.cs"/>
        <Compile Include="..\Common\**\*.cs" Exclude="..\Common\Skip.cs"/>
        <Extra Include="Old\Kept.cs"/><Compile Include="@(Extra)" Condition="'$(Later)' == 'late'"/>
        <Using Remove="System.IO"/><Using Include="System.Math" Static="true"/>
        <EmbeddedResource Include="Texts\**\*.txt"/>
        <EmbeddedResource Update="Texts\a.txt" LogicalName="the.%(Filename)"/>"""
    )
    + properties(Later="late")
)
FILES = """App/A.cs App/Made1.cs App/Old/Gone.cs App/Old/Kept.cs App/bin/B.cs App/obj/C.cs
    App/Deep/obj/D.cs App/.hidden/E.cs Common/F.cs Common/Skip.cs Common/Deep/G.cs App/Texts/a.txt
    App/Texts/2nd-part/b.c.txt"""
SETTINGS = ("StartupObject", "RootNamespace", "AssemblyName", "CheckForOverflowUnderflow")


@pytest.mark.skipif(sys.platform != "linux", reason="projects are always read as on Linux")
@pytest.mark.parametrize(
    ("framework", "configuration"),
    [("net8.0", "Release"), ("netstandard2.0", "Debug"), ("net472", "Beta-1")],
)
def test_properties_and_items_are_those_of_msbuild(write, framework, configuration):
    sdk = dotnet.find_sdk()
    if not sdk:
        pytest.skip("needs the .NET SDK")
    for name in FILES.split():
        write(name, "")
    for name, values in {
        "Directory.Build.props": {"DefineConstants": "EARLY", "RootNamespace": "Acme"},
        "Directory.Build.targets": {"DefineConstants": "$(DefineConstants);LATE"},
        "App/Shared.props": {"AssemblyName": "$(MSBuildThisFileName).$(AssemblyName)"},
        "App/Parts/One.props": {"CheckForOverflowUnderflow": "$(Flag)"},
    }.items():
        write(name, f"<Project>{properties(**values)}</Project>")
    path = write("App/App.csproj", project(properties(TargetFramework=framework) + BODY))
    command = [
        *(sdk.dotnet, "msbuild", path, "-nodeReuse:false", f"-p:Configuration={configuration}"),
        "-t:AddImplicitDefineConstants,PrepareResourceNames",
        f"-getProperty:DefineConstants,{','.join(SETTINGS)}",
        "-getItem:Compile,Using,EmbeddedResource",
    ]
    done = subprocess.run(command, capture_output=True, env=os.environ | dotnet.ENVIRONMENT)
    assert done.returncode == 0, done.stderr.decode()
    theirs = json.loads(done.stdout)
    ours = Project(path, read_document(path), {"Configuration": configuration})

    assert ours.symbols() == set(theirs["Properties"].pop("DefineConstants").split(";")) - {""}
    assert {name: ours.evaluation.setting(name) for name in SETTINGS} == theirs["Properties"]
    listed = theirs["Items"]
    assert set(map(Path.resolve, ours.sources())) == {
        Path(item["FullPath"]).resolve() for item in listed["Compile"]
    }
    assert {i.name for i in ours.items.of("Using")} == {i["Identity"] for i in listed["Using"]}
    assert {name for name, _, _ in ours.resources()} == {
        item.get("LogicalName") or item["ManifestResourceName"]
        for item in listed["EmbeddedResource"]
    }
    assert not ours.evaluation.report.diagnostics
