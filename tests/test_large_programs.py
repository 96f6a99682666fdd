"""Long flat C# becomes Python that an interpreter with its default limits runs."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

import black
import pytest

import unsharp

BRANCHES = " else ".join(f"if (n == {i}) found = {i * 2};" for i in range(1000))
CHOICES = "".join(f"n == {i} ? {i * 2} : " for i in range(300))
PROGRAMS = {
    "else if": (f"int n = args.Length + 999, found = 0; {BRANCHES}", "1998"),
    "concatenation": (f'var s = args.Length + "x"; var found = (s{" + s" * 1999}).Length;', "4000"),
    "sum": (f"int n = args.Length + 1; var found = n{' + n' * 1999};", "2000"),
    "conjunction": (f"int n = args.Length; var found = n < 1{' && n < 2' * 1999};", "True"),
    "choices": (f"int n = args.Length + 299; int found = -({CHOICES}0);", "-598"),
    "call chain": (f'var found = (args.Length + "x"){".Trim()" * 500};', "0x"),
    "assignments": (f"int n, found; found = {'n = ' * 300}7;", "7"),
    "nested lambdas": (
        f"var f = {''.join(f'(int x{n}) => ' for n in range(40))}x0; var found = f(7){'(0)' * 39};",
        "7",
    ),
    "query": (
        f"var found = new[] {{ 0 }}{'.Where(x => x >= 0).Select(x => x + 1)' * 30}.Sum();",
        "30",
    ),
    "initializer": (f"int[] a = {{ {'7, ' * 5000} }}; var found = a.Length;", "5000"),
}


@pytest.mark.parametrize("kind", PROGRAMS)
def test_long_code_converts_and_runs(kind: str, tmp_path: Path) -> None:
    source, wanted = PROGRAMS[kind]
    script = tmp_path / "long.py"
    script.write_text(unsharp.convert(f"{source}\nSystem.Console.Write(found);"), "utf-8")
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == (wanted, "")


@pytest.mark.parametrize(
    "declaration",
    ["sbyte[] a = { # };", "List<double> a = [#];", "var a = new List<long> { #, };"],
)
def test_table_of_numbers_converts_as_its_numbers_would(declaration: str) -> None:
    numbers = [f"-{n % 100}" if n % 3 else f"0x{n % 100:02X}" for n in range(400)]
    python = unsharp.convert(declaration.replace("#", ", ".join(numbers)))
    # A space before each comma keeps the lexer from taking them as one run.
    assert python == unsharp.convert(declaration.replace("#", " , ".join(numbers)))
    assert python == black.format_str(python, mode=black.Mode())
    variables: dict[str, object] = {}
    exec(python, variables)
    assert variables["a"] == [int(number, 0) for number in numbers]


def test_source_map_follows_statements_that_black_breaks_up() -> None:
    words = ", ".join(f'"word number {n}"' for n in range(12))
    source = f"// Note\nstring[] words = {{ {words} }};\n\nSystem.Console.Write(words[0]);\n"
    result = unsharp.convert_files({"Words.cs": source})
    [(path, python)] = result.files.items()
    origins = {
        text.strip(): result.source_map[path].get(n)
        for n, text in enumerate(python.splitlines(), 1)
    }
    assert origins['"word number 7",'] == ("Words.cs", 2)
    assert origins['print(words[0], end="")'] == ("Words.cs", 4)
    assert origins["# Note"] is None


def test_nesting_that_python_refuses_is_named_at_its_line() -> None:
    source = "var n = args.Length;\n" + "if (n++ > 0) {\n" * 120 + "n--;\n" + "}" * 120
    with pytest.raises(unsharp.ConversionError) as refusal:
        unsharp.convert(source)
    errors = [d for d in refusal.value.diagnostics if d.severity == "error"]
    assert [(d.code, d.line) for d in errors] == [("US202", 122)]
