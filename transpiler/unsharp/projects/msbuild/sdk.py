"""What the .NET SDK adds before and after a project, as far as it bears on the translation."""

from __future__ import annotations

from unsharp.assembly import IMPLICIT_USINGS
from unsharp.projects.msbuild.documents import Element, parse_document
from unsharp.source import SourceFile


def _document(body: str) -> Element:
    return parse_document(SourceFile("", f"<Project>{body}</Project>"))


def _nearest(name: str, switch: str) -> str:
    path = f"$([MSBuild]::GetPathOfFileAbove('{name}', '$(MSBuildProjectDirectory)'))"
    return f"""<Import Project="{path}" Condition="'$({switch})' != 'false' and '{path}' != ''"/>"""


def _defaults(**values: str) -> str:
    lines = (f"""<{n} Condition="'$({n})' == ''">{value}</{n}>""" for n, value in values.items())
    return f"<PropertyGroup>{''.join(lines)}</PropertyGroup>"


def _default_items(kind: str, pattern: str, other: str = "") -> str:
    return f"""<{kind} Include="{pattern}" Condition="'$(EnableDefault{kind}Items)' != 'false'"
        Exclude="$(DefaultItemExcludes);$(DefaultExcludesInProjectFolder);{other}"/>"""


COMMON_PROPS = _document(_nearest("Directory.Build.props", "ImportDirectoryBuildProps"))
COMMON_TARGETS = _document(_nearest("Directory.Build.targets", "ImportDirectoryBuildTargets"))
SDK_PROPS = _document(
    _defaults(
        OutputType="Library",
        Platform="AnyCPU",
        AssemblyName="$(MSBuildProjectName)",
        RootNamespace="$(MSBuildProjectName.Replace(' ', '_'))",
    )
    + f"""
    <PropertyGroup><DefineConstants>$(DefineConstants);TRACE</DefineConstants></PropertyGroup>
    <ItemGroup Condition="'$(EnableDefaultItems)' != 'false'">
      {_default_items("Compile", "**/*.cs")}
      {_default_items("EmbeddedResource", "**/*.resx")}
      {_default_items("None", "**/*", "**/*.cs;**/*.resx")}
    </ItemGroup>
    <ItemGroup Condition="'$(ImplicitUsings)' == 'true' or '$(ImplicitUsings)' == 'enable'">
      <Using Include="{";".join(IMPLICIT_USINGS)}"/>
      <Using Remove="System.Net.Http"
        Condition="'$(TargetFrameworkIdentifier)' == '.NETFramework'"/>
    </ItemGroup>"""
)
SDK_TARGETS = _document(
    _defaults(BaseOutputPath="bin", BaseIntermediateOutputPath="obj", VersionPrefix="1.0.0")
    + _defaults(Version="$(VersionPrefix)", PackageId="$(AssemblyName)")
    + """
    <PropertyGroup>
      <DefaultItemExcludes>
        $(DefaultItemExcludes);$(BaseOutputPath)/**;$(BaseIntermediateOutputPath)/**;
        **/*.user;**/*.*proj;**/*.sln;**/*.slnx
      </DefaultItemExcludes>
      <DefaultExcludesInProjectFolder>
        $(DefaultExcludesInProjectFolder);**/.*/**
      </DefaultExcludesInProjectFolder>
      <DefineConstants Condition="'$(DisableImplicitConfigurationDefines)' != 'true'">
        $(DefineConstants);
        $(Configuration.ToUpperInvariant().Replace('-', '_').Replace('.', '_').Replace(' ', '_'))
      </DefineConstants>
    </PropertyGroup>
    <PropertyGroup Condition="'$(TargetFramework)' != ''">
      <TargetFrameworkIdentifier>
        $([MSBuild]::GetTargetFrameworkIdentifier('$(TargetFramework)'))
      </TargetFrameworkIdentifier>
      <TargetFrameworkVersion>
        v$([MSBuild]::GetTargetFrameworkVersion('$(TargetFramework)'))
      </TargetFrameworkVersion>
    </PropertyGroup>"""
)
BEFORE = (COMMON_PROPS, SDK_PROPS)
AFTER = (SDK_TARGETS, COMMON_TARGETS)
# The files of MSBuild's own that a project may import by name.
BY_FILE_NAME = {
    "sdk.props": BEFORE,
    "sdk.targets": AFTER,
    "microsoft.common.props": (COMMON_PROPS,),
    "microsoft.csharp.targets": (COMMON_TARGETS,),
}
