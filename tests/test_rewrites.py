"""Random core programs do the same after the rewrites as an interpreter says they do before."""

from __future__ import annotations

import random
from collections import ChainMap
from typing import Any

import pytest

from tests.core_interpreter import Interpreter
from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.diagnostics import Report
from unsharp.emit.modules import emit
from unsharp.model.types import INT
from unsharp.options import Options
from unsharp.rewrites.order import rewrite
from unsharp.tree import walk

Names = list[core.Name]


class Programs:
    """Few spellings, so that variables collide; many side effects, so that order shows."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.table = core.Name(core.Variable("table"))

    def variable(self) -> core.Name:
        return core.Name(core.Variable(self.random.choice(["a", "b", "sum", "value"])), type=INT)

    def function(self) -> core.Function:
        names = [self.variable(), self.variable()]
        body: list[core.Stmt] = [
            build.assign(self.table, build.display("list", *map(build.constant, (1, 2, 3)))),
            *(build.assign(name, build.constant(index)) for index, name in enumerate(names)),
            *self.suite(names, 3, False),
            core.Return(build.display("list", self.table, *names)),
        ]
        for closure in walk(*body):
            if isinstance(closure, core.Lambda):
                own = {s.target.variable for s in walk(closure) if isinstance(s, core.Declare)}
                footprint = effects.Footprint(*closure.function.body)
                for variable in footprint.read - own:
                    variable.is_watched = not variable.is_temporary
                for variable in footprint.assigned_variables - own:
                    variable.is_shared = not variable.is_temporary
        return core.Function(core.Variable("main"), [], body)

    def suite(self, names: Names, depth: int, in_loop: bool) -> list[core.Stmt]:
        names, suite = list(names), []
        for _ in range(self.random.randint(1, 3)):
            suite += self.statement(names, depth, in_loop)
        return suite

    def statement(self, names: Names, depth: int, in_loop: bool) -> list[core.Stmt]:
        match self.random.randrange(11 if depth else 6):
            case 0:
                value, fresh = self.number(names, 2), self.variable()
                names.append(fresh)
                return [core.Declare(fresh), build.assign(fresh, value)]
            case 1:
                return [build.assign(self.place(names, 2), self.number(names, 2))]
            case 2:
                return [core.AugmentedAssign(self.place(names, 2), "+", self.number(names, 2))]
            case 3:
                return [core.Evaluate(self.log(self.number(names, 3)))]
            case 4:
                kept = build.lambda_([], self.number(names, 1))
                return [core.Evaluate(core.Call(core.FreeName("keep"), [kept]))]
            case 5:
                jumps = [core.Break(), core.Continue()] if in_loop else []
                jump = self.random.choice([*jumps, core.Return(self.number(names, 1))])
                return [core.If(self.test(names, 2), [jump])]
            case 6 | 7 | 8:
                otherwise = self.statement(list(names), depth - 1, in_loop) * self.random.randrange(
                    2
                )
                return [
                    core.If(self.test(names, 2), self.suite(names, depth - 1, in_loop), otherwise)
                ]
            case 9:
                test = build.all_of(core.Call(core.FreeName("has_fuel"), []), self.test(names, 2))
                return [core.While(test, self.suite(names, depth - 1, True))]
        item = self.variable()
        body = [core.Declare(item), *self.suite([*names, item], depth - 1, True)]
        return [core.For(build.call("range", build.constant(2)), item, body)]

    def log(self, value: core.Expr) -> core.Expr:
        return core.Call(core.FreeName("log"), [value])

    def place(self, names: Names, depth: int) -> core.Expr:
        if self.random.random() < 0.6:
            return self.random.choice(names)
        return core.Subscript(
            self.table, core.Binary(self.number(names, depth - 1), "%", build.constant(3))
        )

    def number(self, names: Names, depth: int) -> core.Expr:
        name, depth = self.random.choice(names), depth - 1
        match self.random.randrange(11 if depth >= 0 else 2):
            case 0:
                return build.constant(self.random.randrange(4))
            case 1:
                return name
            case 2 | 3:
                return core.Binary(self.number(names, depth), "-", self.number(names, depth))
            case 4:
                return self.log(self.place(names, depth))
            case 5:
                return core.Walrus(self.number(names, depth), name)
            case 6:
                old = build.temporary("old")
                step = core.AugmentedAssign(name, "+", build.constant(1))
                return core.Sequence([build.assign(old, name), step], old)
            case 7:
                step = core.AugmentedAssign(self.place(names, depth), "+", build.constant(1))
                return core.Sequence([step], self.number(names, depth))
            case 8:
                branches = self.number(names, depth), self.number(names, depth)
                return core.Conditional(self.test(names, depth), *branches)
            case 9:
                return core.Call(build.lambda_([], self.number(names, depth)), [])
        item = self.variable()
        source = build.display("list", self.number(names, depth), name)
        clause = core.Clause(source, item, [self.test([*names, item], depth)])
        element = self.number([*names, item], depth)
        return build.call(
            "sum", core.Comprehension(self.random.choice(["list", "generator"]), [clause], element)
        )

    def test(self, names: Names, depth: int) -> core.Expr:
        choice = self.random.randrange(5 if depth > 0 else 2)
        if choice < 2:
            symbol = self.random.choice(["<", ">=", "=="])
            return build.compare(self.number(names, depth), symbol, self.number(names, depth - 1))
        if choice == 2:
            return core.Unary("not", self.test(names, depth - 1))
        operands = [self.test(names, depth - 1) for _ in range(self.random.randint(2, 3))]
        return core.Logical("and" if choice == 3 else "or", operands)


class World:
    def __init__(self) -> None:
        self.events: list[Any] = []
        self.kept: list[Any] = []
        fuel = iter(range(4, 0, -1))
        self.names = {
            "log": lambda value: self.events.append(value) or value,
            "keep": self.kept.append,
            "has_fuel": lambda: bool(next(fuel, 0)),
            "range": range,
            "sum": sum,
        }

    def outcome(self, result: Any) -> list[Any]:
        return [repr(result), [closure() for closure in self.kept], self.events]


@pytest.mark.parametrize("seed", range(100))
def test_rewrites_keep_behaviour(seed: int) -> None:
    function, before, after = Programs(seed).function(), World(), World()
    wanted = before.outcome(Interpreter(before.names).call(function, ChainMap()))
    modules = rewrite([core.Module("main.py", None, [function])], Options())
    python = emit(modules, Options(), Report())[0]["main.py"]
    exec(python, after.names)
    assert after.outcome(eval("main()", after.names)) == wanted, python
