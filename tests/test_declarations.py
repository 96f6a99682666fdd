"""What a Python caller finds in a converted library."""

import inspect
import sys
from types import ModuleType
from typing import Any

import pytest

import unsharp


@pytest.fixture
def load(monkeypatch: pytest.MonkeyPatch) -> Any:
    def convert_and_import(source: str, **options: bool) -> ModuleType:
        module = ModuleType("converted")
        monkeypatch.setitem(sys.modules, module.__name__, module)  # dataclass looks for it there
        exec(unsharp.convert(source, **options), vars(module))
        return module

    return convert_and_import


def test_names_follow_visibility(load):
    counter = load("""
        public class Counter {
            public const int MaxSteps = 3;
            private int m_steps;
            public int StepCount => m_steps;
            public void StepUp() => Clamp(m_steps + 1);
            protected void Clamp(int steps) { m_steps = steps > MaxSteps ? MaxSteps : steps; }
        }""").Counter
    own = {name for name in {*vars(counter), *vars(counter())} if not name.startswith("__")}
    assert own == {"MAX_STEPS", "_steps", "step_count", "step_up", "_clamp"}


def test_keep_names_keeps_members(load):
    source = "public enum Mode { FastLane } public class Car { public int TopSpeed() => 9; }"
    module = load(source, keep_names=True)
    assert module.Car().TopSpeed() == 9
    assert module.Mode.FastLane.value == 0


def test_constructors_of_a_library_can_be_called_in_each_way(load):
    cipher = load("""
        public class Cipher {
            public Cipher() : this(new string('a', 2)) { }
            public Cipher(string key) { Key = key; }
            public Cipher(int shift, int length) { Key = new string((char)('a' + shift), length); }
            public string Key { get; }
        }""").Cipher
    assert [cipher().key, cipher("xy").key, cipher(1, 3).key] == [
        "aa",
        "xy",
        "bbb",
    ]


def test_values_compare_and_hash_as_in_dotnet(load):
    module = load("""
        public struct Clock { int minutes; public Clock(int hours) { minutes = hours % 24 * 60; } }
        public record Route(int[] Stops);""")
    assert {module.Clock(25)} == {module.Clock(1)}
    stops = [1]
    assert module.Route(stops) == module.Route(stops)
    assert module.Route([1]) != module.Route([1])


def test_public_nested_types_are_found_through_their_outer(load):
    result = load("""
        public abstract class Result {
            public enum Kind { Good }
            public class Ok : Result { public Kind Kind => Kind.Good; }
        }""").Result
    assert result.Ok().kind is result.Kind.GOOD


def test_a_library_imports_in_spite_of_an_undeclared_name(load):
    module = load("public class Job { static Log log = Logs.Open(); public int Size() => 2; }")
    assert module.Job().size() == 2


def test_documentation_becomes_a_docstring(load):
    pad = load("""
        /// <summary>Pads <paramref name="someText"/> if it is &lt; 3 long.</summary>
        /// <param name="someText">Never <see langword="null"/>.</param>
        /// <returns>The <c>string</c>.</returns>
        /// <exception cref="ArgumentException">It is empty.</exception>
        public static string Pad(string someText) => someText.PadLeft(3);""").pad
    assert inspect.getdoc(pad) == (
        "Pads `some_text` if it is < 3 long.\n\n"
        "Args:\n    some_text: Never `None`.\n\n"
        "Returns:\n    The `string`.\n\n"
        "Raises:\n    ValueError: It is empty."
    )


def test_a_long_chain_of_bases_may_be_declared_backwards(load):
    classes = "".join(f"class C{n} : C{n + 1} {{ }}" for n in range(150))
    module = load(f"{classes} class C150 {{ }}")
    assert issubclass(module.C0, module.C150)


def test_module_paths_are_distinct_and_stay_inside():
    paths = ["Shop/Cart.cs", "Shop/cart.cs", "Shop.cs", "../../2 Class.cs", "A\\import.cs"]
    files = unsharp.convert_files({path: f"class C{n} {{}}" for n, path in enumerate(paths)}).files
    assert {path for path in files if "__init__" not in path} == {
        "shop/cart.py",
        "shop/cart_.py",
        "shop_.py",
        "_2_class.py",
        "a/import_.py",
    }


def test_a_broken_member_is_kept_as_a_comment():
    source = "class P { static void B( { }\n static int C() => 1; }"
    assert "# static void B( { }" in unsharp.convert(source, keep_going=True)
