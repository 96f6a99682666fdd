"""Folders and .csproj files."""

import sys
from pathlib import Path

import pytest

from tests.shell.project_files import items, project, properties
from unsharp.cli import progress
from unsharp.cli.inputs import read_input

MAIN = "Console.WriteLine(Shop.Prices.Double(21));"
PRICES = "namespace Shop; static class Prices { public static int Double(int n) => n * 2; }"


def test_a_folder_becomes_a_package_that_runs(unsharp, python, write):
    write("Shop/Program.cs", MAIN)
    write("Shop/Money/Prices.cs", PRICES)
    write("Shop/obj/Debug/Generated.cs", "not C#")
    write("Shop/bin/Old.cs", "not C#")
    assert unsharp("convert", "Shop", "-o", "store").code == 0
    assert python("-m", "store") == (0, "42\n", "")


def test_a_diagnostic_names_the_file_as_the_user_would(unsharp, write):
    write("Shop/Money/Prices.cs", "class {")
    assert unsharp("Shop", "-o", "store").err.startswith(f"{Path('Shop/Money/Prices.cs')}:1:7:")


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
    assert (list(found.sources), found.assemblies[0].defines) == (
        ["A.cs"],
        {"A", "B", "TRACE", "RELEASE"},
    )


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
    assert unsharp("A/A.csproj", "-o", "app") == (0, "", "")
    assert python("-m", "app").out == "1\n"


def test_checked_arithmetic_holds_only_in_its_own_project(unsharp, python, write):
    write("Lib/Sums.cs", "public static class Sums { public static int Next(int n) => n + 1; }")
    write("Lib/Lib.csproj", project(""))
    write(
        "A/A.cs",
        """int most = int.MaxValue - args.Length;
        Console.WriteLine(Sums.Next(most));
        try { Console.WriteLine(most + 1); } catch (OverflowException) { Console.Write("no"); }""",
    )
    setting = properties(CheckForOverflowUnderflow="true")
    write("A/A.csproj", project(setting + items('<ProjectReference Include="../Lib/Lib.csproj"/>')))
    assert unsharp("A", "-o", "app", "--strict").code == 0
    assert python("-m", "app").out == "-2147483648\nno"


def test_the_configuration_chooses_the_symbols(unsharp, write):
    write(
        "A/A.cs",
        '#if DEBUG\nConsole.Write("debug");\n#elif RELEASE\nConsole.Write("release");\n#endif',
    )
    write("A/A.csproj", project(""))
    assert unsharp("run", "A").out == "release"
    assert "debug" in unsharp("A/A.cs", "--configuration", "Debug").out
    assert "DEBUG" in read_input(["A"], configuration="Debug").assemblies[0].defines


def test_a_single_file_can_hold_its_properties(unsharp, write):
    lines = [
        "#:property DefineConstants=$(DefineConstants);FAST",
        "#if FAST && NET",
        "int fast = 1;",
    ]
    write("A.cs", "\n".join([*lines, "Console.WriteLine(fast);", "#endif"]))
    assert "print(fast)" in unsharp("A.cs").out


def test_only_the_projects_own_build_folders_are_skipped(write):
    for name in ("A/bin/Old.cs", "A/obj/Made.cs", "A/Formats/Obj/Mesh.cs", "A/Tools/bin/Tool.cs"):
        write(name, "")
    wanted = ["Formats/Obj/Mesh.cs", "Tools/bin/Tool.cs"]
    assert list(read_input(["A"]).sources) == wanted
    write("A/A.csproj", project(""))
    assert list(read_input(["A"]).sources) == wanted


def test_paths_are_found_as_on_windows(write):
    write("A/Model/Thing.cs", "")
    write(
        "A/A.csproj",
        '<Project><ItemGroup><Compile Include="model\\thing.CS"/></ItemGroup></Project>',
    )
    assert [name.lower() for name in read_input(["A"]).sources] == ["model/thing.cs"]


UNKNOWN = "$([System.DateTime]::Now.Year)"


@pytest.mark.parametrize(
    ("body", "warning"),
    [
        (properties(DefineConstants=f"Y{UNKNOWN}"), "US301: a part of DefineConstants"),
        (items(f'<Compile Remove="A.cs" Condition="{UNKNOWN} > 2000"/>'), "US301: this Compile"),
        (items('<Compile Include="$(Unset)/**/*.cs"/>'), "US301: this Compile"),
        ('<Target Name="T"><ItemGroup><Compile Include="B.cs"/></ItemGroup></Target>', "US301"),
        ('<Import Project="Gone.props"/>', "US302"),
        (items('<ProjectReference Include="Gone.csproj"/>'), "US302"),
        (properties(Copyright=UNKNOWN), ""),
        (items(f'<None Include="{UNKNOWN}.png"/>'), ""),
    ],
)
def test_what_cannot_be_evaluated_gets_a_warning_if_it_matters(unsharp, write, body, warning):
    write("A/A.cs", "class A { }")
    write("A/A.csproj", project("\n" + body))
    ran = unsharp("A", "-o", "app")
    assert ran.code == 0
    if warning:
        assert ran.err.startswith(f"{Path('A/A.csproj')}:2:") and warning in ran.err
        assert unsharp("A", "-o", "app", "--strict").code == 1
    else:
        assert ran.err == ""


def test_a_damaged_project_is_refused_in_one_line(unsharp, write):
    write("A/A.csproj", "<Project>")
    ran = unsharp("A", "-o", "app")
    assert ran.code == 2 and "is not a valid project file" in ran.err


def test_resources_and_copied_files_become_package_data(unsharp, write):
    for name in ("A/Help Texts/1st/intro.txt", "A/levels/one.map", "A/notes.txt", "shared.json"):
        write(name, name)
    write("A/A.cs", "class A { }")
    listed = """<EmbeddedResource Include="Help Texts/**"/>
        <None Update="levels/*" CopyToOutputDirectory="Always"/>
        <Content Include="../shared.json" Link="../../up.json" CopyToOutputDirectory="Always"/>"""
    write("A/A.csproj", project(items(listed)))
    assert read_input(["A"]).assemblies[0].resources == {
        "A.Help_Texts._1st.intro.txt": "Help Texts/1st/intro.txt"
    }
    assert unsharp("A", "-o", "app").code == 0
    assert Path("app/Help Texts/1st/intro.txt").exists() and Path("app/levels/one.map").exists()
    assert Path("app/up.json").read_text() == "shared.json"
    assert not Path("app/notes.txt").exists()


def test_long_work_shows_a_bar_on_a_terminal_and_gives_the_same_files(unsharp, write, monkeypatch):
    write("Shop/Program.cs", MAIN)
    write("Shop/Prices.cs", PRICES)
    assert "%" not in unsharp("Shop", "-o", "store").err
    monkeypatch.setattr(progress, "LONG_INPUT", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    ran = unsharp("Shop", "-o", "store", "--check")
    assert (ran.code, ran.out) == (0, "")
    assert "binding" in ran.err and "100%" in ran.err


def test_a_folder_that_differs_only_in_case_is_named(unsharp, write):
    write("Shop/Program.cs", "System.Console.Write(1);")
    is_one_folder = Path("shop").exists()
    assert ("is the folder Shop" in unsharp("Shop", "-o", "shop").err) == is_one_folder
