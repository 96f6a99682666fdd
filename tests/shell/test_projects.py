"""Folders and .csproj files."""

import sys
from pathlib import Path

from unsharp.cli import progress
from unsharp.cli.inputs import read_input

MAIN = "Console.WriteLine(Shop.Prices.Double(21));"
PRICES = "namespace Shop; static class Prices { public static int Double(int n) => n * 2; }"


def project(body: str) -> str:
    return f'<Project Sdk="Microsoft.NET.Sdk">{body}</Project>'


def test_a_folder_becomes_a_package_that_runs(unsharp, python, write):
    write("Shop/Program.cs", MAIN)
    write("Shop/Money/Prices.cs", PRICES)
    write("Shop/obj/Debug/Generated.cs", "not C#")
    write("Shop/bin/Old.cs", "not C#")
    assert unsharp("convert", "Shop", "-o", "shop").code == 0
    assert python("-m", "shop") == (0, "42\n", "")


def test_a_diagnostic_names_the_file_as_the_user_would(unsharp, write):
    write("Shop/Money/Prices.cs", "class {")
    assert unsharp("Shop", "-o", "shop").err.startswith(f"{Path('Shop/Money/Prices.cs')}:1:7:")


def test_items_and_references_choose_the_files(write):
    for name in ("App/A.cs", "App/Old/B.cs", "Lib/C.cs", "Shared/D.cs", "Shared/E.cs"):
        write(name, "")
    items = """<ItemGroup><Compile Remove="Old\\**"/><Compile Include="..\\Shared\\D.cs"/>
        <ProjectReference Include="../Lib/Lib.csproj"/></ItemGroup>"""
    write("App/App.csproj", project(items))
    back = '<ItemGroup><ProjectReference Include="../App/App.csproj"/></ItemGroup>'
    write("Lib/Lib.csproj", project(back))
    for path in ("App", "App/App.csproj"):
        assert list(read_input([path]).sources) == ["App/A.cs", "Lib/C.cs", "Shared/D.cs"]


def test_shared_properties_are_filled_in(write):
    shared = "<PropertyGroup><Made>Gen</Made><DefineConstants>A</DefineConstants></PropertyGroup>"
    write("Directory.Build.props", f"<Project>{shared}</Project>")
    own = """<PropertyGroup><DefineConstants>$(DefineConstants);B</DefineConstants></PropertyGroup>
        <ItemGroup><Compile Remove="$(Made)/**/*.cs"/></ItemGroup>"""
    write("App/App.csproj", project(own))
    write("App/A.cs", "")
    write("App/Gen/B.cs", "")
    found = read_input(["App"])
    assert (list(found.sources), found.defines) == (["A.cs"], {"A", "B"})


def test_an_old_project_lists_all_its_files(write):
    write("A.cs", "")
    write("B.cs", "")
    write(
        "Old.csproj",
        '<Project xmlns="urn:x"><ItemGroup><Compile Include="B.cs"/></ItemGroup></Project>',
    )
    assert list(read_input(["Old.csproj"]).sources) == ["B.cs"]


def test_symbols_and_usings_of_the_project(unsharp, python, write):
    write("A/Program.cs", "#if FAST && NET8_0_OR_GREATER && !SLOW\nWriteLine(1);\n#endif")
    settings = """<PropertyGroup><TargetFramework>net9.0</TargetFramework>
        <DefineConstants>$(DefineConstants);FAST</DefineConstants></PropertyGroup>
        <PropertyGroup Condition="false"><DefineConstants>SLOW</DefineConstants></PropertyGroup>
        <ItemGroup><Using Include="System.Console" Static="true"/></ItemGroup>"""
    write("A/A.csproj", project(settings))
    assert unsharp("A/A.csproj", "-o", "a") == (0, "", "")
    assert python("-m", "a").out == "1\n"


def test_checked_arithmetic_for_the_whole_project_gets_a_warning(unsharp, write):
    write("A/A.cs", "class A { }")
    setting = "<CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>"
    write("A/A.csproj", project(f"<PropertyGroup>{setting}</PropertyGroup>"))
    assert "CheckForOverflowUnderflow" in unsharp("A", "-o", "a").err
    assert unsharp("A", "-o", "a", "--strict").code == 1


def test_long_work_shows_a_bar_on_a_terminal_and_gives_the_same_files(unsharp, write, monkeypatch):
    write("Shop/Program.cs", MAIN)
    write("Shop/Prices.cs", PRICES)
    assert "%" not in unsharp("Shop", "-o", "shop").err
    monkeypatch.setattr(progress, "LONG_INPUT", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    ran = unsharp("Shop", "-o", "shop", "--check")
    assert (ran.code, ran.out) == (0, "")
    assert "binding" in ran.err and "100%" in ran.err
