"""Small programs of nested loops, switches, gotos, handlers and assignments.

Each prints the path that it takes. Every way back spends fuel, so each ends. Some read variables
that may be unassigned, or let a switch section fall through, and so may be invalid.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from random import Random
from typing import NamedTuple

Lines = list[str]

_FRAME = """using System;
using System.Collections.Generic;
class Guard : IDisposable
{
    public void Dispose() { Console.Write("dispose "); }
}
class Program
{
    static int fuel;
    static bool More() { return fuel-- > 0; }
    static bool Give(int value, out int result) { result = value; return value % 2 == 0; }
    static bool Note(bool answer) { Console.Write("filter "); return answer; }
    static IEnumerable<int> Watched()
    {
        try { yield return 1; yield return 2; }
        finally { Console.Write("closed "); }
    }
    static List<Func<int>> later = new List<Func<int>>();
    static int Sum(IEnumerable<int> items)
    {
        int sum = 0;
        foreach (int item in items) { sum += item; Console.Write("y "); if (sum > 9) break; }
        return sum;
    }
    static TYPE Run(int a, int b)
    {
BODY
    }
    public static void Main()
    {
        for (int start = 0; start < 12; start++)
        {
            fuel = 12;
            try { Console.WriteLine(USE(Run(start % 4, start / 2))); }
            catch (Exception e) { Console.WriteLine(e.Message); }
            foreach (var read in later) Console.Write(read() + ";");
            later.Clear();
        }
    }
}
"""
_EXCEPTIONS = ("InvalidOperationException", "ArgumentException", "FormatException")


class Place(NamedTuple):
    """What a statement may do where it stands."""

    depth: int = 0
    labels: tuple[str, ...] = ()  # In scope. A jump to one spends fuel, as it may go back.
    ahead: tuple[str, ...] = ()  # Those of them that are known to come later.
    counters: tuple[str, ...] = ()
    exits: tuple[str, ...] = ()
    may_yield: bool = False

    def inside(self, *exits: str) -> Place:
        return self._replace(depth=self.depth + 1, exits=(*self.exits, *exits))


def generate(seed: int) -> str:
    random = Random(seed)
    is_iterator = random.random() < 0.2
    lines = _Writer(random).method(is_iterator)
    frame = _FRAME.replace("TYPE", "IEnumerable<int>" if is_iterator else "int")
    frame = frame.replace("USE", "Sum" if is_iterator else "")
    return frame.replace("BODY", "\n".join(f"        {line}" for line in lines))


class _Writer:
    def __init__(self, random: Random) -> None:
        self._random = random
        self._numbers = itertools.count(1)
        self._budget = random.randint(8, 30)
        self._takes_risks = random.random() < 0.4
        self._label_chance = random.choice((0.0, 0.3, 0.6))

    def method(self, is_iterator: bool) -> Lines:
        lines = ["int c = 0, k = 0;", "int u, v;" if self._takes_risks else "int u = 0, v = 0;"]
        place = Place(
            exits=("yield break;" if is_iterator else "return a;",), may_yield=is_iterator
        )
        lines += self._statements(place, 6)
        if is_iterator or not (self._takes_risks and self._chance(0.1)):
            lines.append(f"{'yield ' * is_iterator}return a * 100 + b * 10 + c;")
        return [*lines, f"int Mix() {{ v = b; return a + {self._pick('u', 'c', 'b')}; }}"]

    def _chance(self, probability: float) -> bool:
        return self._random.random() < probability

    def _pick(self, *choices: str) -> str:
        return self._random.choice(choices)

    def _value(self, place: Place) -> str:
        if self._chance(0.1):
            return self._pick("u", "v", "k", "Mix()")
        return self._pick("a", "b", "c", *place.counters)

    def _condition(self, place: Place, depth: int = 0) -> str:
        roll = self._random.random()
        if roll < 0.2 and depth < 2:
            left, right = (self._condition(place, depth + 1) for _ in range(2))
            return f"{self._pick('', '', '!')}({left} {self._pick('&&', '||')} {right})"
        if roll < 0.28:
            return f"Give({self._value(place)}, out {self._pick('u', 'v')})"
        if roll < 0.31:
            return self._pick("true", "false")
        if roll < 0.38:
            return f"++{self._pick('a', 'b', 'c')} % 3 == 0"
        return (
            f"{self._value(place)} {self._pick('<', '>', '==', '!=')} {self._random.randrange(5)}"
        )

    def _statements(self, place: Place, most: int = 3) -> Lines:
        count = self._random.randint(1 + most // 4, most)
        chance = self._label_chance / (1 + place.depth)
        labels = [f"L{next(self._numbers)}" if self._chance(chance) else "" for _ in range(count)]
        lines = []
        for index, label in enumerate(labels):
            here = place._replace(
                labels=(*place.labels, *filter(None, labels)),
                ahead=(*place.ahead, *filter(None, labels[index + 1 :])),
            )
            lines += [f"{label}:"] if label else []
            lines += self._statement(here)
        return lines

    def _block(self, place: Place, *last: str) -> Lines:
        return ["{", *(f"    {line}" for line in (*self._statements(place), *last)), "}"]

    def _statement(self, place: Place) -> Lines:
        self._budget -= 1
        kinds: list[Callable[[Place], Lines]] = [self._trace, self._assignment, self._jump] * 3
        kinds += [self._capture, *[self._yield] * (3 * place.may_yield)]
        if self._budget > 0 and place.depth < 4:
            kinds += [self._if, self._loop, self._loop, self._switch, self._try] * 2 + [self._using]
        return self._random.choice(kinds)(place)

    def _trace(self, place: Place) -> Lines:
        return [f'Console.Write("{next(self._numbers)}:" + {self._value(place)} + " ");']

    def _yield(self, place: Place) -> Lines:
        return [f"yield return {self._value(place)};"]

    def _capture(self, place: Place) -> Lines:
        name = f"w{next(self._numbers)}"
        read = self._pick(name, name, f"{name}++", *(c for c in place.counters if c != "k"))
        return [f"int {name} = {self._value(place)};", f"later.Add(() => {read});"]

    def _assignment(self, place: Place) -> Lines:
        target = self._pick("a", "b", "c", "u", "v")
        return [f"{target} = ({self._value(place)} + {self._random.randint(1, 4)}) % 6;"]

    def _leaving(self, place: Place) -> str:
        thrown = f'throw new {self._pick(*_EXCEPTIONS)}("e{next(self._numbers)}");'
        return self._pick(thrown, *place.exits, *(f"goto {label};" for label in place.ahead * 2))

    def _jump(self, place: Place) -> Lines:
        if place.labels and self._chance(0.5):
            condition, jump = (
                f"More() && {self._condition(place)}",
                f"goto {self._pick(*place.labels)};",
            )
        else:
            condition, jump = self._condition(place), self._leaving(place)
            if self._chance(0.1):
                return [jump]
        if self._chance(0.3):
            return [f"if ({condition})", *self._block(place.inside(), jump)]
        return [f"if ({condition}) {jump}"]

    def _if(self, place: Place) -> Lines:
        lines = [f"if ({self._condition(place)})", *self._block(place.inside())]
        if self._chance(0.25):
            lines += [f"else if ({self._condition(place)})", *self._block(place.inside())]
        return [*lines, "else", *self._block(place.inside())] if self._chance(0.5) else lines

    def _loop(self, place: Place) -> Lines:
        inner = place.inside("break;", "continue;", "break;", "continue;")
        test = f"More() && {self._condition(place)}"
        name = f"i{next(self._numbers)}"
        limit = self._pick("2", "3", "b % 3")
        headers = [
            f"for (int {name} = 0; {name} < {limit} && More(); {name}++, c++)",
            f"for (int {name} = 0; {name} < {limit}; {name}++)",
            f"for (int {name} = {limit}; {name} >= 0; {name} -= {self._pick('1', '2')})",
            f"foreach (int {name} in new[] {{ a, 1 }})",
            f"foreach (int {name} in Watched())",
        ]
        match self._random.randrange(9):
            case 0:
                return [f"while ({test})", *self._block(inner)]
            case 1:
                return ["do", *self._block(inner), f"while ({test});"]
            case 2:
                opening, *body = self._block(inner)
                return ["while (true)", opening, "    if (!More()) break;", *body]
            case 3 if "k" not in place.counters:
                counted = inner._replace(counters=(*place.counters, "k"))
                return [f"for (k = 0; k < {limit}; k++)", *self._block(counted)]
        counted = inner._replace(counters=(*place.counters, name))
        return [self._pick(*headers), *self._block(counted)]

    def _switch(self, place: Place) -> Lines:
        cases = [f"case {number}" for number in range(self._random.randint(1, 3))]
        cases += ["default"] if self._chance(0.6) else []
        self._random.shuffle(cases)
        inner = place.inside("break;", "break;")
        lines = [f"switch ({self._value(place)} % 4)", "{"]
        for index, case in enumerate(cases):
            lines.append(f"    {case}:")
            if case != cases[-1] and self._chance(0.2):
                continue
            body = self._statements(inner)
            if self._chance(0.2):
                body.append(f"if (More() && {self._condition(place)}) goto {self._pick(*cases)};")
            onward = [f"goto {later};" for later in cases[index + 1 :]]
            if not (self._takes_risks and self._chance(0.05)):
                body.append(self._pick("break;", "break;", self._leaving(inner), *onward))
            lines += [f"        {line}" for line in body]
        return [*lines, "}"]

    def _try(self, place: Place) -> Lines:
        caught = self._random.sample(_EXCEPTIONS, self._random.randrange(3))
        caught += ["Exception"] if self._chance(0.3) else []
        place = place._replace(may_yield=place.may_yield and not caught)
        lines = ["try", *self._block(place.inside())]
        for name in caught:
            test = self._pick("", "", "", self._condition(place), f"Note({self._condition(place)})")
            lines.append(f"catch ({name}) when ({test})" if test else f"catch ({name})")
            lines += self._block(place.inside(), *(["throw;"] if self._chance(0.15) else []))
        if not caught or self._chance(0.4):
            lines += [
                "finally",
                *self._block(Place(place.depth + 1, counters=place.counters)),
            ]
        return lines

    def _using(self, place: Place) -> Lines:
        return ["using (new Guard())", *self._block(place.inside())]
