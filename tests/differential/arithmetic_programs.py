"""Small programs of arithmetic over every numeric type, with side effects inside expressions.

Loops, guards, fields, arrays and calls give the range analysis something to prove. Values lie
near the limits of their types, so most of the programs overflow somewhere.
"""

from __future__ import annotations

from collections.abc import Callable
from random import Random

_LIMITS = {
    "sbyte": (-(2**7), 2**7 - 1),
    "byte": (0, 2**8 - 1),
    "short": (-(2**15), 2**15 - 1),
    "ushort": (0, 2**16 - 1),
    "char": (0, 2**16 - 1),
    "int": (-(2**31), 2**31 - 1),
    "uint": (0, 2**32 - 1),
    "long": (-(2**63), 2**63 - 1),
    "ulong": (0, 2**64 - 1),
}
_FRACTIONS = ["0", "1", "0.1", "2.5", "-7.25", "3", "1000000.5", "-0.001", "123456789012.75"]
_SUFFIXES = {"uint": "u", "long": "L", "ulong": "UL", "float": "f", "double": "d", "decimal": "m"}
_TYPES = [*_LIMITS, "float", "double", "decimal"]
# For the type of each operator, the other types that are promoted to it.
_PROMOTED = {
    "int": ["sbyte", "byte", "short", "ushort", "char"],
    "uint": ["byte", "ushort", "char"],
    "long": ["int", "uint", "short"],
    "ulong": ["uint", "byte"],
    "float": ["int", "long", "short"],
    "double": ["int", "long", "ulong", "float"],
    "decimal": ["int", "long", "ulong"],
}
_COMPARISONS = ["<", "<=", ">", ">=", "==", "!="]
_FRAME = """using System;
class Program
{{
    static int field = {field};
    static T Note<T>(T value) {{ Console.Write("."); field += 3; return value; }}
    static int Mix(int a, int b) {{ return {mix}; }}
    public static void Main()
    {{
        int[] cells = {{ 3, 0, {cell} }};
{body}
    }}
}}
"""


def generate(seed: int) -> str:
    return _Writer(Random(seed)).program()


class _Writer:
    """Every expression but a literal reads a variable, so the compiler folds and refuses none."""

    def __init__(self, random: Random) -> None:
        self._random = random
        self._types = ["int", *random.sample(_TYPES, 4)]
        self._variables = {name: [f"{name}1", f"{name}2"] for name in self._types}
        self._counters: list[str] = []

    def program(self) -> str:
        lines = [
            f"{type_} {name} = {self._literal(type_)};"
            for type_, names in self._variables.items()
            for name in names
        ]
        for _ in range(12):
            statement = self._statement(2)
            lines.append(f"try {{ {statement} }}")
            lines.append("catch (ArithmeticException e) { Console.WriteLine(e.GetType().Name); }")
        lines += [self._print(n, t) for t, names in self._variables.items() for n in names]
        lines.append('Console.WriteLine(field + " " + string.Join(" ", cells));')
        operators = self._random.choices(["+", "-", "*", "/", "%", ">>", "&"], k=2)
        return _FRAME.format(
            field=self._literal("int"),
            cell=self._literal("int"),
            mix="(a {} b) {} 3".format(*operators),
            body="\n".join(f"        {line}" for line in lines),
        )

    def _one_of(self, *makers: Callable[[], str]) -> str:
        return self._random.choice(makers)()

    def _print(self, value: str, type_: str) -> str:
        return f"Console.WriteLine({'(int)' * (type_ == 'char')}({value}));"

    def _statement(self, depth: int) -> str:
        type_ = self._random.choice(self._types)
        simple = [
            lambda: self._print(self._value(type_, 3), type_),
            lambda: self._print(self._value(type_, 2), type_),
            lambda: self._print(self._condition(2), "bool"),
            lambda: f"{self._change(type_, 2)};",
        ]
        return self._one_of(*simple, *[lambda: self._compound(depth - 1)] * (3 if depth else 0))

    def _compound(self, depth: int) -> str:
        def block() -> str:
            return f"{{ {self._statement(depth)} {self._statement(depth)} }}"

        return self._one_of(
            lambda: f"if ({self._condition(1)}) {block()} else {block()}",
            lambda: self._loop(block),
            lambda: self._loop(block),
            lambda: f"{self._random.choice(['checked', 'unchecked'])} {block()}",
        )

    def _loop(self, block: Callable[[], str]) -> str:
        counter = f"i{len(self._counters)}"
        start = self._random.choice([-3, 0, 0, 1, 29, 46339, 2**31 - 5])
        self._counters.append(counter)
        body = block()
        self._counters.pop()
        if self._random.random() < 0.6:
            return f"for (int {counter} = {start}; {counter} < {start + 4}; {counter}++) {body}"
        return f"for (int {counter} = {start + 3}; {counter} >= {start}; {counter} -= 2) {body}"

    def _literal(self, type_: str) -> str:
        if type_ not in _LIMITS:
            return f"({self._random.choice(_FRACTIONS)}{_SUFFIXES[type_]})"
        low, high = _LIMITS[type_]
        small = self._random.randint(max(low, -9), 40)
        edge = self._random.choice([low, high, high - 1, high // 2 + 1, max(low, -1)])
        number = self._random.choice([small, small, edge, self._random.randint(low, high)])
        cast = "" if type_ in _SUFFIXES or type_ == "int" else f"({type_})"
        return f"{cast}({number}{_SUFFIXES.get(type_, '')})"

    def _place(self, type_: str) -> str:
        others = ["field", "cells[0]", "cells[int1 & 1]"] if type_ == "int" else []
        return self._random.choice(self._variables[type_] * 2 + others)

    def _leaf(self, type_: str) -> str:
        if type_ not in self._variables:
            return f"(({type_}){self._leaf(self._random.choice(self._types))})"
        if type_ == "int" and self._counters and self._random.random() < 0.6:
            return self._random.choice(self._counters)
        return self._place(type_)

    def _value(self, type_: str, depth: int) -> str:
        """An expression of exactly this type."""
        if depth == 0:
            return self._leaf(type_)
        depth -= 1
        makers = [
            lambda: f"({type_}){self._value(self._random.choice(_TYPES), depth)}",
            lambda: self._one_of(*self._wrappers(type_, depth)),
            *[lambda: self._operation(type_, depth)] * 5,
        ]
        if type_ in self._variables:
            makers.append(lambda: self._change(type_, depth))
        return f"({self._one_of(*makers)})"

    def _wrappers(self, type_: str, depth: int) -> list[Callable[[], str]]:
        def value() -> str:
            return self._value(type_, depth)

        wrappers = [
            lambda: f"Note({value()})",
            lambda: f"{self._random.choice(['checked', 'unchecked'])}({value()})",
            lambda: f"{self._condition(depth)} ? {value()} : {value()}",
        ]
        if type_ in ("int", "long", "double"):
            wrappers.append(lambda: f"Math.Abs({value()})")
            wrappers.append(
                lambda: f"Math.{self._random.choice(['Min', 'Max'])}({value()}, {value()})"
            )
        if type_ == "int":
            wrappers.append(lambda: f"Mix({value()}, {self._literal('int')})")
        return wrappers

    def _operator(self, type_: str) -> str:
        bitwise = ["&", "|", "^", "<<", ">>", ">>>"] if type_ in _LIMITS else []
        return self._random.choice(["+", "-", "*", "/", "%"] * 2 + bitwise)

    def _operation(self, type_: str, depth: int) -> str:
        if type_ not in _PROMOTED:
            return f"({type_})({self._operation('int', depth)})"
        left, operator = self._value(type_, depth), self._operator(type_)
        if self._random.random() < 0.12:
            signs = "-" * (type_ not in ("uint", "ulong")) + "~" * (type_ in _LIMITS)
            return f"{self._random.choice(signs)}{left}"
        right = self._operand(type_, operator, depth)
        is_swapped = operator in "+-*&|^" and self._random.random() < 0.3
        return f"{right} {operator} {left}" if is_swapped else f"{left} {operator} {right}"

    def _operand(self, type_: str, operator: str, depth: int) -> str:
        if operator in ("<<", ">>", ">>>"):
            type_ = "int"
        literal = self._literal(type_)
        is_zero = float(literal[literal.rindex("(") :].strip("()uULfdm")) == 0
        if self._random.random() < 0.4 and not (is_zero and operator in "/%"):
            return literal
        return self._value(self._random.choice([type_] * 6 + _PROMOTED.get(type_, [])), depth)

    def _change(self, type_: str, depth: int) -> str:
        place, operator = self._place(type_), self._operator(type_)
        step = self._random.choice(["++", "--"])
        return self._one_of(
            lambda: f"{place}{step}",
            lambda: f"{step}{place}",
            lambda: f"{place} = {self._value(type_, depth)}",
            lambda: f"{place} {operator}= {self._operand(type_, operator, depth)}",
            lambda: f"{place} {operator}= {self._operand(type_, operator, depth)}",
        )

    def _condition(self, depth: int) -> str:
        if depth and self._random.random() < 0.3:
            joiner = self._random.choice(["&&", "||", "&", "^"])
            return f"(!{self._condition(depth - 1)} {joiner} {self._condition(depth - 1)})"
        type_, operator = self._random.choice(self._types), self._random.choice(_COMPARISONS)
        right = self._one_of(lambda: "0", lambda: self._operand(type_, operator, depth))
        return f"({self._value(type_, depth)} {operator} {right})"
