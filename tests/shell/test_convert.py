"""`unsharp convert`: its input, diagnostics and exit codes."""

import codecs
import json
from pathlib import Path

import pytest

from tests.shell.conftest import posix_only

HELLO = 'string greeting = "héllo €";\n'
HELLO_PYTHON = 'greeting = "héllo €"\n'
TWO_LINES = f'// größe\nstring größe = "ß";\n{HELLO}Console.WriteLine(größe);\n'
SAVED_FORMS = {
    "utf-8 with a mark": TWO_LINES.encode("utf-8-sig"),
    "utf-16": TWO_LINES.encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + TWO_LINES.encode("utf-16-be"),
    "utf-16 without a mark": TWO_LINES.encode("utf-16-le"),
    "utf-32": TWO_LINES.encode("utf-32"),
    "crlf": TWO_LINES.replace("\n", "\r\n").encode(),
    "cr": TWO_LINES.replace("\n", "\r").encode(),
    "no-break spaces": TWO_LINES.replace(" = ", "\u00a0=\u00a0").encode(),
    "no final line end": TWO_LINES.rstrip().encode(),
}


def test_the_short_form_prints_the_python(unsharp, write):
    write("Héllo wörld.cs", HELLO)
    assert unsharp("Héllo wörld.cs") == (0, HELLO_PYTHON, "")
    assert unsharp("--keep-names", "Héllo wörld.cs").out == HELLO_PYTHON


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_a_file_converts_the_same_however_it_is_saved(unsharp, write, form):
    write("clean.cs", TWO_LINES)
    write("saved.cs", SAVED_FORMS[form])
    assert unsharp("saved.cs") == (0, unsharp("clean.cs").out, "")


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "Größe und Maße, à la carte"),
        ("cp1251", "Привет, мир! Это пример."),
        ("gb18030", "你好，世界！这是一个例子。"),
        ("cp932", "こんにちは、世界。これは例です。"),
    ],
)
def test_a_code_page_is_guessed_aloud(unsharp, write, encoding, text):
    write("A.cs", f'string greeting = "{text}";'.encode(encoding))
    guessed = unsharp("A.cs")
    assert guessed[:2] == (0, f'greeting = "{text}"\n')
    assert guessed.err.count("warning") == 1
    assert f"A.cs as {encoding}" in guessed.err and "--encoding" in guessed.err
    assert unsharp("A.cs", "--encoding", encoding) == (0, guessed.out, "")


def test_the_whole_file_decides_its_encoding(unsharp, write):
    write("A.cs", f"{' ' * 300_000}{HELLO}")
    assert unsharp("A.cs") == (0, HELLO_PYTHON, "")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Hello.csx", f'#!/usr/bin/env dotnet-script\n#r "System.Text.Json"\n{HELLO}'),
        ("Hello.linq", f'<Query Kind="Statements" />\n\n{HELLO}'),
        (
            "Hello.linq",
            f'<Query Kind="Statements">\n<Namespace>System.IO</Namespace></Query>\n{HELLO}',
        ),
    ],
)
def test_scripts_and_queries_convert_with_their_line_numbers(unsharp, write, name, text):
    write(name, text)
    assert unsharp(name, "-o", "out/") == (0, "", "")
    assert Path("out/hello.py").read_text("utf-8").endswith(HELLO_PYTHON)
    write(name, f"{text}int a = ;")
    assert unsharp(name).err.startswith(f"{name}:4:9: error")


@pytest.mark.parametrize("name", ["Random", "Decimal", "Regex"])
def test_a_script_hides_no_module(unsharp, python, write, name):
    write(f"{name}.cs", "Console.WriteLine(new Random().Next(1) + 1.5m);")
    assert unsharp(f"{name}.cs", "-o", ".").code == 0
    assert python(f"{name.lower()}_.py") == (0, "1.5\n", "")


@posix_only
def test_a_file_name_cannot_control_the_terminal(unsharp, write):
    write("\x1b[2J.cs", "int a = ;")
    for name in ("\x1b[2J.cs", "missing\x1b]0;\x07.cs"):
        complaint = unsharp(name).err
        assert ".cs" in complaint and not {"\x1b", "\x07"} & set(complaint)


def test_a_closed_standard_input_is_named(unsharp, monkeypatch):
    monkeypatch.setattr("sys.stdin", None)
    assert unsharp("-") == (2, "", "unsharp: standard input is closed\n")


def test_standard_input_gives_utf8_in_any_locale(python, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    assert python("-m", "unsharp", "-", stdin=HELLO.encode()) == (0, HELLO_PYTHON, "")


def test_an_error_shows_its_line_a_caret_and_a_fix(unsharp, write):
    write("src/A.cs", "\tint a = 1\n\tint b = 2;\n")
    assert unsharp("src/A.cs") == (
        1,
        "",
        f"{Path('src/A.cs')}:1:11: error CS1002: expected ';'\n"
        "    int a = 1\n"
        "             ^\n"
        "    End the statement with a semicolon.\n",
    )


def test_the_source_cannot_control_the_terminal(unsharp, write):
    write("A.cs", 'F("\x1b[2J\x07" 1);')
    assert not {"\x1b", "\x07"} & set(unsharp("A.cs").err)


def test_json_diagnostics(unsharp, write):
    write("A.cs", "int a = ;\nint b = ;")
    ran = unsharp("A.cs", "--format", "json")
    found = [(d["path"], d["line"], d["column"], d["code"]) for d in json.loads(ran.err)]
    assert (ran.code, found) == (1, [("A.cs", 1, 9, "CS1525"), ("A.cs", 2, 9, "CS1525")])


def test_keep_going_keeps_the_broken_part_as_a_comment(unsharp, write):
    write("A.cs", f"int a = 1 +* ;\n{HELLO}")
    ran = unsharp("A.cs", "--keep-going")
    assert "CS1525" in ran.err and "# int a = 1 +* ;" in ran.out and HELLO_PYTHON in ran.out


def test_warnings_are_summed_up_and_fail_only_when_strict(unsharp, write):
    write("A.cs", "A(); B(); C(); D(); E();")
    ran = unsharp("A.cs")
    assert ran.code == 0
    assert ran.err.endswith(
        "5 warnings need a person:\n     5  US103  names that the input does not declare\n"
    )
    assert unsharp("A.cs", "--strict")[:2] == (1, "")


def test_symbols(unsharp, write):
    write("A.cs", f"#if A && B && C\n{HELLO}#endif")
    assert unsharp("A.cs", "-D", "A", "-DB;C").out == HELLO_PYTHON
    assert "greeting" not in unsharp("A.cs", "-D", "A").out


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["missing.cs"], "cannot read missing.cs"),
        (["A.cs", "--fast"], "--fast"),
        (["convert"], "PATH"),
        (["conver", "A.cs"], "convert"),
        (["A.cs", "--check"], "needs -o"),
        (["src"], "-o OUT"),
        (["empty/", "-o", "out"], "no C# files"),
        (["All.sln"], "cannot read All.sln"),
        (["bad.csproj", "-o", "out"], "not a valid project"),
        (["A.dll"], "not a text file"),
        ([""], "empty"),
        (["A.cs", "--encoding", "rot13"], "no encoding"),
        (["A.cs", "--encoding", "ascii"], "not valid ASCII, at byte 20"),
        (["A.vb"], "Visual Basic"),
        (["A.linq"], "SQL query"),
        (["A.csx"], '#load "B.csx"'),
        (["cut.txt"], "not valid UTF-16"),
    ],
)
def test_a_wrong_command_gets_one_line(unsharp, write, arguments, complaint):
    write("A.cs", HELLO)
    write("empty/notes.txt", "")
    write("src/A.cs", HELLO)
    write("bad.csproj", "<Project")
    write("other.csproj", "<Project/>")
    write("A.vb", "Module A")
    write("A.linq", '<Query Kind="SQL" />')
    write("A.csx", '#load "B.csx"')
    write("A.dll", b"MZ" + bytes(100))
    write("cut.txt", HELLO.encode("utf-16")[:-1])
    ran = unsharp(*arguments)
    assert (ran.code, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert complaint in ran.err


def test_help_loads_nothing_heavy(python):
    ran = python("-X", "importtime", "-m", "unsharp", "--help")
    loaded = {line.rpartition("|")[2].strip() for line in ran.err.splitlines()}
    assert "Examples:" in ran.out and "click" in loaded
    assert not loaded & {"libcst", "black", "antlr4", "nicegui", "unsharp.syntax"}
