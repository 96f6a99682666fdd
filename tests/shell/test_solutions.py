"""Several projects at once, and folders of independent programs."""

import tomllib
from pathlib import Path

import pytest

from tests.shell.project_files import (
    EXECUTABLE,
    WITH_XUNIT,
    items,
    project,
    properties,
    references,
    solution,
)

BASKET = """namespace Shop;
public class Basket { public int Half(int cents) => cents / 2; internal int Secret => 7; }
internal class Ledger { public static string Name => "shop"; }"""


@pytest.fixture
def shop(write):
    write("src/Shop/Basket.cs", BASKET)
    write("src/Shop/Shop.csproj", project(properties(Version="2.1.0-beta")))
    write("src/Till/Program.cs", "System.Console.Write(new Shop.Basket().Half(-7));")
    write("src/Till/Till.csproj", project(EXECUTABLE + references("Shop")))
    write("src/Shop.sln", solution("Shop", "Till"))


def written(folder):
    paths = (path.relative_to(folder).as_posix() for path in Path(folder).rglob("*.*"))
    return sorted(path for path in paths if not path.startswith("."))


@pytest.mark.parametrize("given", ["src/Shop.sln", "src/Shop.slnx", "src"])
def test_each_project_becomes_a_package(shop, unsharp, python, write, monkeypatch, given):
    listed = '<Folder Name="/a/"><Project Path="Shop/Shop.csproj"/></Folder>'
    write("src/Shop.slnx", f'<Solution>{listed}<Project Path="Till/Till.csproj"/></Solution>')
    assert unsharp(given, "-o", "out") == (0, "", "")
    monkeypatch.chdir("out")
    assert "from shop import Basket" in Path("till/program.py").read_text()
    # Without the site packages, unsharp_support is out of reach.
    assert python("-S", "-m", "till") == (0, "-3", "")
    settings = tomllib.loads(Path("pyproject.toml").read_text())
    assert (settings["project"]["version"], settings["project"]["dependencies"]) == ("2.1.0", [])
    included = settings["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]
    assert included == sorted(
        path.name for path in Path().glob("[!.]*") if path.stem not in ("pyproject", "__pycache__")
    )


def test_two_programs_keep_their_own_top_level_statements(
    shop, unsharp, python, write, monkeypatch
):
    write("src/Audit/Program.cs", 'Say();\nstatic void Say() => System.Console.Write("audit");')
    write("src/Audit/Audit.csproj", project(EXECUTABLE))
    write("src/Shop.sln", solution("Shop", "Till", "Audit"))
    assert unsharp("src", "-o", "out").code == 0
    assert "holds 2 programs" in unsharp("run", "src").err
    monkeypatch.chdir("out")
    assert (python("-m", "audit").out, python("-m", "till").out) == ("audit", "-3")


def test_run_takes_the_only_program(shop, python):
    assert python("-m", "unsharp", "run", "src/Shop.sln") == (0, "-3", "")


def test_tests_go_into_their_folder_with_their_files(shop, unsharp, write):
    write(
        "src/Shop.Tests/BasketTests.cs", "public class BasketTests { [Fact] public void A() { } }"
    )
    write("src/Shop.Tests/prices.txt", "")
    copied = items('<None Update="prices.txt" CopyToOutputDirectory="Always"/>')
    write("src/Shop.Tests/Shop.Tests.csproj", project(WITH_XUNIT + references("Shop") + copied))
    write("src/Shop.sln", solution("Shop", "Shop.Tests"))
    assert unsharp("src/Shop.sln", "-o", "out").code == 0
    assert written("out/tests") == ["__init__.py", "conftest.py", "prices.txt", "test_basket.py"]
    settings = tomllib.loads(Path("out/pyproject.toml").read_text())
    assert settings["project"]["optional-dependencies"] == {"test": ["pytest"]}
    assert "tests" not in settings["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]


def test_what_cannot_be_python_is_named_and_left_out(shop, unsharp, write):
    write("src/Window/Main.cs", "class Main : Form { }")
    write("src/Window/Window.csproj", project(properties(UseWindowsForms="true")))
    write("src/Kiosk/Kiosk.cs", "class Kiosk { }")
    write("src/Kiosk/Kiosk.csproj", project(references("Shop", "Window")))
    write("src/Shop.sln", solution("Shop", "Window", "Kiosk", "Gone"))
    ran = unsharp("src/Shop.sln", "-o", "out")
    assert "Window.csproj is left out: it is built on Windows Forms" in ran.err
    assert "Kiosk.csproj is left out: it needs Window.csproj" in ran.err
    assert "Gone.csproj does not exist" in ran.err
    assert {path.split("/")[0] for path in written("out")} == {"pyproject.toml", "shop"}


@pytest.mark.parametrize("use", ["new Shop.Basket().Secret", "Ledger.Name"])
@pytest.mark.parametrize("grant", ["", "item", "attribute"])
def test_internals_are_only_for_friends(shop, unsharp, write, use, grant):
    write("src/Till/Program.cs", f"using Shop; System.Console.Write({use});")
    if grant == "item":
        write("src/Shop/Shop.csproj", project(items('<InternalsVisibleTo Include="Till"/>')))
    if grant == "attribute":
        attribute = 'System.Runtime.CompilerServices.InternalsVisibleTo("Till, PublicKey=00")'
        write("src/Shop/Friends.cs", f"[assembly: {attribute}]")
    ran = unsharp("src/Till", "-o", "out")
    assert (ran.code, "CS0122" in ran.err) == ((0, False) if grant else (1, True))


def test_a_library_does_not_see_what_its_users_declare(unsharp, python, write):
    write(
        "Lib/Lib.cs",
        """using System;
        namespace Tools;
        public class Lib {
        #if APP
            public static int Size => 0;
        #else
            public static int Size => Math.Abs(-3) + new Item().Size;
        #endif
        }
        class Item { public int Size = 1; }""",
    )
    write("Lib/Lib.csproj", project())
    write(
        "App/App.cs",
        """System.Console.Write(Tools.Lib.Size + new Tools.Item().Size);
        namespace Tools.Math { class Other { } }
        namespace Tools { class Item { public int Size = 10; } }""",
    )
    write("App/App.csproj", project(properties(DefineConstants="APP") + references("Lib")))
    assert unsharp("App", "-o", "app").code == 0
    assert python("-m", "app").out == "14"


def test_a_library_offers_its_public_types(shop, unsharp, python, write):
    write("src/Shop/Old/Basket.cs", "namespace Shop.Old; public class Basket { }")
    write("src/Shop/Widget.cs", "public class Widget : Control { }")
    assert unsharp("src/Shop", "-o", "shop").code == 0
    script = "import shop; print(shop.__all__, shop.Basket().half(4))"
    assert python("-c", script).out == "['Basket', 'Widget'] 2\n"


def test_independent_samples_become_a_program_each(unsharp, python, write, monkeypatch):
    main = "class Program {{ static void Main() {{ System.Console.Write({}); }} }}"
    write("samples/First.cs", main.format(1))
    write("samples/Random.cs", "Console.Write(new Random(1).Next(2, 3));")
    for number in (3, 4):
        write(f"samples/Day{number}/Program.cs", main.format("Puzzle.Answer"))
        write(
            f"samples/Day{number}/Puzzle.cs",
            f"class Puzzle {{ public const int Answer = {number}; }}",
        )
    write("samples/Unused.cs", "public class Unused { }")
    assert unsharp("samples", "-o", "out").code == 0
    assert "several programs" in unsharp("run", "samples").err
    monkeypatch.chdir("out")
    assert Path("unused.py").exists()
    runs = [["first.py"], ["random_sample.py"], ["-m", "day3"], ["-m", "day4"]]
    assert [python(*arguments).out for arguments in runs] == ["1", "2", "3", "4"]


def test_the_summary_counts_by_file(unsharp, write):
    write("A/One.cs", "class One { Gear a; Wheel b; }")
    write("A/Two.cs", "class Two { Gear a; }")
    one, two = Path("A/One.cs"), Path("A/Two.cs")
    ending = f"in 2 files:\n     2  {one} (2 US103)\n     1  {two} (1 US103)\n"
    assert ending in unsharp("A", "-o", "a").err


def test_a_library_copies_the_structs_of_its_users_without_importing_them(
    shop, unsharp, python, write, monkeypatch
):
    write("src/Shop/Basket.cs", "public class Shelf<T> { public T Item; public T Take() => Item; }")
    write(
        "src/Till/Program.cs",
        """var shelf = new Shelf<Coin>();
        var coin = shelf.Take();
        coin.Cents = 5;
        System.Console.Write(shelf.Item.Cents + coin.Cents + new Shelf<string>().Take());
        struct Coin { public int Cents; }""",
    )
    assert unsharp("src", "-o", "out") == (0, "", "")
    monkeypatch.chdir("out")
    assert "till" not in Path("shop/basket.py").read_text()
    assert python("-S", "-m", "till") == (0, "5", "")
