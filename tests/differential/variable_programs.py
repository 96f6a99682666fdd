"""Small programs about storage: `ref`, `out` and `in`, struct copies, closures and side effects.

Each is valid C#. Its methods call only earlier ones, so it ends.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from random import Random
from typing import NamedTuple

Lines = list[str]

_FRAME = """using System;
using System.Collections.Generic;
struct Pair
{
    public int X, Y;
    public int Bump() { X++; return X + Y; }
}
class Box
{
    public int Value;
    public Pair Inner;
    public int Held { get; set; }
}
class Program
{
    static int total;
    static int[] row = { 1, 2, 3 };
    static Pair origin;
    static Box box = new Box();
    static List<Func<int>> later = new List<Func<int>>();
METHODS
    public static void Main()
    {
        for (int start = 0; start < 3; start++)
        {
            try { Console.WriteLine(Run(start)); }
            catch (InvalidOperationException) { Console.WriteLine("thrown"); }
            foreach (var read in later) Console.Write(read() + " ");
            later.Clear();
            Console.WriteLine($"{total} {string.Join(",", row)} {origin.X} {origin.Y}");
            Console.WriteLine($"{box.Value} {box.Held} {box.Inner.X} {box.Inner.Y}");
        }
    }
}
"""
_PARAMETERS = ("int", "ref int", "ref int", "out int", "in int", "Pair", "ref Pair", "in Pair")


class Scope(NamedTuple):
    """The places that code can name."""

    numbers: tuple[str, ...] = ("total", "box.Value")
    pairs: tuple[str, ...] = ("origin", "box.Inner")
    arrays: tuple[str, ...] = ("row",)
    fixed: tuple[str, ...] = ()  # Numbers that may only be read.
    references: frozenset[str] = frozenset()  # Those that a lambda cannot capture.
    depth: int = 0

    def capturable(self) -> Scope:
        def kept(names: tuple[str, ...]) -> tuple[str, ...]:
            return tuple(name for name in names if name.partition(".")[0] not in self.references)

        return Scope(kept(self.numbers), kept(self.pairs), self.arrays, kept(self.fixed), depth=2)


def generate(seed: int) -> str:
    writer = _Writer(Random(seed))
    lines = [line for name in ("First", "Second") for line in writer.helper(name)] + writer.run()
    return _FRAME.replace("METHODS", "\n".join(f"    {line}" for line in lines))


def _block(lines: Lines) -> Lines:
    return ["{", *(f"    {line}" for line in lines), "}"]


class _Writer:
    def __init__(self, random: Random) -> None:
        self._random = random
        self._numbers = itertools.count(1)
        self._helpers: dict[str, list[str]] = {}
        # How often a place is a static one. Few of those let the plain translations be tried.
        self._sharing = random.choice((0.0, 0.15, 0.5))

    def helper(self, name: str) -> Lines:
        kinds = [self._pick(*_PARAMETERS) for _ in range(self._random.randint(1, 3))]
        scope, opening = Scope(), ["int own = 1;"]
        scope = scope._replace(numbers=(*scope.numbers, "own"))
        for parameter, kind in zip("pqr", kinds, strict=False):
            if kind.startswith("in "):
                readable = parameter if kind == "in int" else f"{parameter}.Bump()"
                scope = scope._replace(fixed=(*scope.fixed, readable))
            elif kind.endswith("Pair"):
                scope = scope._replace(pairs=(*scope.pairs, parameter))
            else:
                scope = scope._replace(numbers=(*scope.numbers, parameter))
            if " " in kind:
                scope = scope._replace(references=scope.references | {parameter})
            if kind == "out int":
                opening.append(f"{parameter} = {self._random.randrange(9)};")
        body = [*opening, *self._statements(scope._replace(depth=1), 3)]
        body.append(f"return {self._value(scope)} % 50;")
        self._helpers[name] = kinds
        signature = ", ".join(f"{kind} {p}" for p, kind in zip("pqr", kinds, strict=False))
        return [f"static int {name}({signature})", *_block(body)]

    def run(self) -> Lines:
        shared = Scope()
        scope = Scope(
            (*shared.numbers, "a", "b"), (*shared.pairs, "m", "n", "pairs[1]"), ("row", "items")
        )
        body = [
            "int b = 2;",
            "Pair m = new Pair { X = 1 }, n = m;",
            "var pairs = new Pair[2];",
            f"int[] items = {self._pick('row', 'new[] { 4, 5, 6 }', 'new[] { 4, 5, 6 }')};",
            *self._statements(scope, 8),
            'return $"{a} {b} {m.X} {m.Y} {n.X} {n.Y} {pairs[1].X} {string.Join(",", items)}";',
        ]
        return ["static string Run(int a)", *_block(body)]

    def _pick(self, *choices: str) -> str:
        return self._random.choice(choices)

    def _place_among(self, places: tuple[str, ...], static_count: int) -> str:
        own = places[static_count:]
        return self._pick(*(own if own and self._random.random() >= self._sharing else places))

    def _pair(self, scope: Scope) -> str:
        return self._place_among(scope.pairs, 2)

    def _variable(self, scope: Scope) -> str:
        roll = self._random.random()
        if roll < 0.15:
            return f"{self._pair(scope)}.{self._pick('X', 'Y')}"
        if roll < 0.3:
            index = self._pick("0", "1", f"Math.Abs({self._value(scope, 2)} % 3)")
            return f"{self._place_among(scope.arrays, 1)}[{index}]"
        return self._place_among(scope.numbers, 2)

    def _target(self, scope: Scope) -> str:
        return "box.Held" if self._random.random() < 0.05 else self._variable(scope)

    def _value(self, scope: Scope, depth: int = 0) -> str:
        def inner() -> str:
            return self._value(scope, depth + 1)

        match self._random.randrange(14 if depth < 2 else 7):
            case 0:
                return str(self._random.randrange(7))
            case 1 | 2 if scope.fixed:
                return self._pick(*scope.fixed)
            case 6:
                return self._pick("{}++", "++{}", "{}--").format(self._target(scope))
            case 7 | 8:
                return f"({inner()} {self._pick('+', '-')} {inner()})"
            case 9:
                return f"({self._target(scope)} {self._pick('=', '+=')} {inner()} % 20)"
            case 10:
                return f"({self._condition(scope, depth + 1)} ? {inner()} : {inner()})"
            case 11:
                return self._pick(f"{self._pair(scope)}.Bump()", f"({inner()} / 2)")
            case 12 | 13 if self._helpers:
                return self._call(scope, depth + 1)
        return self._target(scope)

    def _condition(self, scope: Scope, depth: int = 1) -> str:
        def comparison() -> str:
            operator = self._pick("<", ">", "!=")
            return f"{self._value(scope, depth)} {operator} {self._value(scope, 2)}"

        if self._random.random() < 0.25:
            return f"{comparison()} {self._pick('&&', '||')} {comparison()}"
        return comparison()

    def _call(self, scope: Scope, depth: int = 1) -> str:
        name = self._pick(*self._helpers)
        arguments = []
        for kind in self._helpers[name]:
            passing, _, type_ = kind.rpartition(" ")
            if type_ == "Pair":
                arguments.append(f"{passing} {self._pair(scope)}".strip())
            else:
                arguments.append(
                    f"{passing} {self._variable(scope)}" if passing else self._value(scope, depth)
                )
        return f"{name}({', '.join(arguments)})"

    def _statements(self, scope: Scope, most: int) -> Lines:
        kinds: list[Callable[[Scope], Lines]] = [self._simple] * 6
        if scope.depth < 2:
            kinds += [self._if, self._loop, self._closure, self._try, self._alias]
        count = self._random.randint(1 + most // 3, most)
        return [line for _ in range(count) for line in self._random.choice(kinds)(scope)]

    def _nested(self, scope: Scope) -> Lines:
        return _block(self._statements(scope._replace(depth=scope.depth + 1), 3))

    def _simple(self, scope: Scope) -> Lines:
        match self._random.randrange(9):
            case 0 | 1:
                return [f'Console.Write({self._value(scope)} + " ");']
            case 2:
                return [f"{self._pair(scope)} = {self._pair(scope)};"]
            case 3:
                first, second = self._target(scope), self._target(scope)
                return [
                    f"({first}, {second}) = ({self._value(scope, 2)}, {self._value(scope, 2)});"
                ]
            case 4 | 5 if self._helpers:
                return [f"{self._call(scope)};"]
            case 6 if self._random.random() < 0.3:
                return [f"if ({self._condition(scope)}) throw new InvalidOperationException();"]
        return [f"{self._target(scope)} {self._pick('=', '+=', '-=')} {self._value(scope)} % 20;"]

    def _if(self, scope: Scope) -> Lines:
        return [f"if ({self._condition(scope)})", *self._nested(scope)]

    def _loop(self, scope: Scope) -> Lines:
        name, items = f"i{next(self._numbers)}", self._pick(*scope.arrays)
        if self._random.random() < 0.3:
            header, readable = f"foreach (int {name} in {items})", name
        else:
            header = f"for (int {name} = 0; {name} < {items}.Length; {name}++)"
            readable = self._pick(name, f"{items}[{name} % 3]", f"{items}[{name}]")
        inner = scope._replace(fixed=(*scope.fixed, readable))
        if readable.endswith(f"[{name}]"):  # After the loop, the index is out of range.
            inner = inner._replace(references=inner.references | {readable})
        return [header, *self._nested(inner)]

    def _closure(self, scope: Scope) -> Lines:
        name, inner = f"v{next(self._numbers)}", scope.capturable()
        inner = inner._replace(numbers=(*inner.numbers, name))
        lines = [f"int {name} = {self._value(scope, 1)};"]
        match self._random.randrange(3):
            case 0:
                lines.append(
                    f"later.Add(() => {self._pure_value(inner)} + {name}{self._pick('', '++')});"
                )
            case 1:
                lines.append(f"Func<int> {name}f = () => {self._value(inner)};")
            case _:
                body = [*self._statements(inner, 2), f"return {name};"]
                lines += [f"int {name}f()", *_block(body)]
        calls = () if lines[1].startswith("later") else (f"{name}f()",)
        outer = scope._replace(numbers=(*scope.numbers, name), fixed=(*scope.fixed, *calls))
        return [*lines, *self._statements(outer._replace(depth=2), 3)]

    def _pure_value(self, scope: Scope) -> str:
        """It calls nothing, so it cannot add to the list that is being run, or throw."""
        return self._pick(*scope.numbers, *scope.fixed)

    def _try(self, scope: Scope) -> Lines:
        handler = self._pick("catch (InvalidOperationException)", "finally")
        return ["try", *self._nested(scope), handler, *self._nested(scope)]

    def _alias(self, scope: Scope) -> Lines:
        name = f"r{next(self._numbers)}"
        inner = scope._replace(numbers=(*scope.numbers, name), references=scope.references | {name})
        return [f"ref int {name} = ref {self._variable(scope)};", *self._nested(inner)]
