"""Run a core tree as lowering means it: C#'s order, and a new variable at each `Declare`."""

from __future__ import annotations

import operator
from collections import ChainMap
from collections.abc import Iterator
from functools import partial
from typing import Any

from unsharp.core import nodes as core

Frame = ChainMap[core.Variable, list[Any]]
OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "%": operator.mod,
    "<": operator.lt,
    ">=": operator.ge,
    "==": operator.eq,
}


class JumpError(Exception):
    def __init__(self, statement: core.Stmt, value: Any = None) -> None:
        self.statement, self.value = statement, value


class Interpreter:
    def __init__(self, known: dict[str, Any]) -> None:
        self.known = known

    def call(self, function: core.Function, outer: Frame, *arguments: Any) -> Any:
        given = zip(function.parameters, arguments, strict=True)
        try:
            self.run(function.body, outer.new_child({p.variable: [a] for p, a in given}))
        except JumpError as jump:
            return jump.value
        return None

    def run(self, suite: list[core.Stmt], frame: Frame) -> None:
        for statement in suite:
            self.step(statement, frame)

    def step(self, statement: core.Stmt, frame: Frame) -> None:
        match statement:
            case core.Declare(target):
                frame[target.variable] = [None]
            case core.Evaluate(value):
                self.value(value, frame)
            case core.Assign([target], core.Expr() as value):
                owner, key = self.place(target, frame)
                owner[key] = self.value(value, frame)
            case core.AugmentedAssign(target, symbol, value):
                owner, key = self.place(target, frame)
                owner[key] = OPERATORS[symbol](owner[key], self.value(value, frame))
            case core.If(condition, body, otherwise):
                self.run(body if self.value(condition, frame) else otherwise, frame)
            case core.While(condition, body):
                while self.value(condition, frame) and self.turn(body, frame.new_child()):
                    pass
            case core.For(source, core.Name(variable), [_, *body]):
                for item in self.value(source, frame):
                    if not self.turn(body, frame.new_child({variable: [item]})):
                        break
            case core.Return(core.Expr() as value):
                raise JumpError(statement, self.value(value, frame))
            case core.Break() | core.Continue():
                raise JumpError(statement)
            case _:
                raise TypeError(statement)

    def turn(self, body: list[core.Stmt], frame: Frame) -> bool:
        try:
            self.run(body, frame)
        except JumpError as jump:
            if isinstance(jump.statement, core.Return):
                raise
            return isinstance(jump.statement, core.Continue)
        return True

    def place(self, target: core.Expr, frame: Frame) -> tuple[list[Any], int]:
        if isinstance(target, core.Name):
            return frame.setdefault(target.variable, [None]), 0
        assert isinstance(target, core.Subscript)
        return self.value(target.value, frame), self.value(target.index, frame)

    def value(self, expr: core.Expr, frame: Frame) -> Any:
        value = partial(self.value, frame=frame)
        match expr:
            case core.Constant(constant):
                return constant
            case core.Global(name) | core.FreeName(name):
                return self.known[name]
            case core.Name() | core.Subscript():
                owner, key = self.place(expr, frame)
                return owner[key]
            case core.Binary(left, symbol, right) | core.Compare([left, right], [symbol]):
                return OPERATORS[symbol](value(left), value(right))
            case core.Unary("not", operand):
                return not value(operand)
            case core.Logical(word, operands):
                return (all if word == "and" else any)(map(value, operands))
            case core.Conditional(condition, when_true, when_false):
                return value(when_true if value(condition) else when_false)
            case core.Walrus(assigned, target):
                self.step(core.Assign([target], assigned), frame)
                return value(target)
            case core.Sequence(statements, result):
                self.run(statements, frame)
                return value(result)
            case core.Call(function, arguments):
                return value(function)(*map(value, arguments))
            case core.Display(_, items):
                return list(map(value, items))
            case core.Lambda(function):
                return lambda *arguments: self.call(function, frame, *arguments)
            case core.Comprehension(kind, [clause], element):
                items = self.loop(value(clause.source), clause, element, frame)
                return items if kind == "generator" else list(items)
        raise TypeError(expr)

    def loop(
        self, source: Any, clause: core.Clause, element: core.Expr, outer: Frame
    ) -> Iterator[Any]:
        assert isinstance(clause.target, core.Name)
        for item in source:
            frame = outer.new_child({clause.target.variable: [item]})
            if all(self.value(condition, frame) for condition in clause.conditions):
                yield self.value(element, frame)
