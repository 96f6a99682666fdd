"""A converted package loads from any of its modules, whatever cycles its classes are in."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

import pytest

import unsharp
from tests.goldens import write_files

MAIN = "class Program {{ static void Main() {{ {} }} }}"
PROJECTS = {
    "calls in both directions": (
        {
            "Even.cs": "class Even { public static bool Is(int n) => n == 0 || Odd.Is(n - 1); }",
            "Odd.cs": "class Odd { public static bool Is(int n) => n != 0 && Even.Is(n - 1); }",
            "Program.cs": MAIN.format("System.Console.Write(Even.Is(10));"),
        },
        "True",
    ),
    "a base that makes its subclass": (
        {
            "Shapes/Shape.cs": "class Shape { public static Shape Make() => new Dot(); }",
            "Dots/Dot.cs": 'class Dot : Shape { public override string ToString() => "dot"; }',
            "Program.cs": MAIN.format("System.Console.Write(Shape.Make());"),
        },
        "dot",
    ),
    "a base that holds its subclass": (
        {
            "Shape.cs": "class Shape { public static readonly Shape Default = new Dot(); }",
            "Dot.cs": 'class Dot : Shape { public override string ToString() => "dot"; }',
            "Program.cs": MAIN.format("System.Console.Write(Shape.Default);"),
        },
        "dot",
    ),
    "a base whose lambda makes its subclass": (
        {
            "Dot.cs": 'class Dot : Shape { public override string ToString() => "dot"; }',
            "Shape.cs": """class Shape {
                public static readonly System.Lazy<Dot> Default = new(() => new Dot()); }""",
            "A.cs": "class A { static readonly object Kept = new Shape(); }",
            "Program.cs": MAIN.format("System.Console.Write(Shape.Default.Value);"),
        },
        "dot",
    ),
    "a variable of the main class": (
        {
            "Clerk.cs": "class Clerk { public static int Next() => ++Program.Ticket % 7; }",
            "Program.cs": """class Program {
                public static int Ticket = 4;
                static void Main() { Ticket++; Clerk.Next(); System.Console.Write(Ticket); }
            }""",
        },
        "6",
    ),
    "equal names": (
        {
            "Old/Item.cs": "namespace Old; class Item { public int Id = 1; }",
            "New/Item.cs": "namespace New; class Item : Old.Item { public int Age = 2; }",
            "Program.cs": MAIN.format(
                "System.Console.Write(new Old.Item().Id / new New.Item().Age);"
            ),
        },
        "0",
    ),
}


@pytest.mark.parametrize("standalone", [False, True])
@pytest.mark.parametrize("project", PROJECTS)
def test_package_runs_whichever_module_loads_first(
    project: str, standalone: bool, tmp_path: Path
) -> None:
    sources, wanted = PROJECTS[project]
    files = unsharp.convert_files(sources, standalone=standalone).files
    for path, python in files.items():
        (tmp_path / "app" / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "app" / path).write_text(python, "utf-8")
    for first in (path for path in files if "__" not in path):
        module = first.removesuffix(".py").replace("/", ".")
        script = f"import app.{module}, runpy; runpy.run_module('app', run_name='__main__')"
        command = [sys.executable, "-c", script]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=30)
        assert (done.stdout, done.stderr) == (wanted, "")


def test_a_long_chain_of_modules_loads(tmp_path: Path) -> None:
    sources = {f"Links/L{n}.cs": f"class L{n} : L{n + 1} {{ }}" for n in range(200)}
    sources["End.cs"] = "class L200 { public int Size = 7; }"
    sources["Program.cs"] = MAIN.format("System.Console.Write(new L0().Size);")
    files = unsharp.convert_files(sources).files
    write_files({tmp_path / "app" / path: python for path, python in files.items()})
    command = [sys.executable, "-m", "app"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == ("7", "")
