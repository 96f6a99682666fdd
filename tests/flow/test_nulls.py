import pytest

import unsharp
from tests.binding.programs import bind_valid, value_of
from unsharp.flow.proofs.nulls import Nullness

USINGS = "using System; using System.Linq; using System.Collections.Generic;"
PET = "class Pet { public string Name; public Pet() { } public Pet(string name) { Name = name; } }"


def is_proved(members):
    """Whether the local `result` is never null."""
    program = bind_valid(f"{USINGS} {PET} public class P {{ {members} }}")
    return program.fact(Nullness).is_never_null(value_of(program))


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ('var result = new Pet("Rex").Name;', True),
        ('var result = new Pet { Name = "Rex" }.Name;', True),
        ('new Pet(); var result = new Pet("Rex").Name;', False),
        ('foreach (var name in new[] { "Ada" }) { var result = name; }', True),
        ("foreach (var name in new string[1]) { var result = name; }", False),
        ("var result = Console.ReadLine();", False),
        ("var s = Console.ReadLine(); if (s == null) return; var result = s;", True),
        ("var s = Console.ReadLine(); if (s?.Length > 0) { var result = s; }", True),
        ("var s = Console.ReadLine(); if (s?.Length != 1) { var result = s; }", False),
        ("var s = Console.ReadLine(); if (!string.IsNullOrEmpty(s)) { var result = s; }", True),
        ("var s = Console.ReadLine(); if (string.IsNullOrEmpty(s)) { var result = s; }", False),
        ("var s = Console.ReadLine(); s.Trim(); var result = s;", True),
        ('var s = Console.ReadLine(); s ??= ""; var result = s;', True),
        ("var s = Console.ReadLine(); ArgumentNullException.ThrowIfNull(s); var result = s;", True),
        ('string s = null; s = ""; var result = s;', True),
        ('var s = ""; Action a = () => s = null; if (s != null) { a(); var result = s; }', False),
        ('var result = new[] { "" }.FirstOrDefault();', False),
        ("int? n = null; var result = (long?)n + 1;", False),
    ],
)
def test_in_a_program(statements, expected):
    assert is_proved(f"static void Main() {{ {statements} }}") is expected


@pytest.mark.parametrize(
    ("members", "expected"),
    [
        ("public void F(string s) { var result = s; }", True),
        ("public void F(string? s) { var result = s; }", False),
        ("public void F(string s = null) { var result = s; }", False),
        ("public void F(string s) { var result = s; if (s == null) { } }", False),
        ("public void F(string s) { var result = s; } void G() => F(null);", False),
        ("public void F(object s) { var result = s; }", False),
        ("public void F(List<string> all) { var result = all[0]; }", True),
        ("public void F(List<string?> all) { IList<string> b = all; var result = b[0]; }", False),
        ("public required string S { get; init; } void F() { var result = S; }", True),
        ("public string S { get; init; } void F() { var result = S; }", False),
    ],
)
def test_python_callers_keep_to_the_hints(members, expected):
    assert is_proved(members) is expected


def test_a_method_that_nothing_calls_adds_no_guard():
    python = unsharp.convert(
        """class P {
            static void Main() { Greet("Ada"); }
            static void Greet(string name) { System.Console.WriteLine($"Hi {name}!"); }
            static void Unused() { Greet(null); }
        }"""
    )
    assert 'print(f"Hi {name}!")' in python
