"""CPython refuses more than 20 nested loops, `try`s and `with`s. A nested function starts anew."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.jumps import LOOPS, Suite, in_place_of, suites, with_suites
from unsharp.tree import Node, clone, walk

_DEEPEST = 18
_JUMP_NAMES: dict[type, str] = {
    core.Break: "break",
    core.Continue: "continue",
    core.Return: "return",
}


def limit_depth(module: core.Module) -> None:
    pending: list[tuple[Suite, int]] = [(module.body, 0)]
    while pending:
        suite, depth = pending.pop()
        index = 0
        while index < len(suite):
            statement = suite[index]
            inner_depth = depth + _blocks_opened(statement)
            if depth and inner_depth > _DEEPEST and _can_move(statement):
                suite[index : index + 1] = _Outlining(statement).statements()
                continue
            if isinstance(statement, core.Function | core.Class):
                pending.append((statement.body, 0))
            pending += [(part, inner_depth) for part in suites(statement)]
            index += 1


def _blocks_opened(statement: core.Stmt) -> int:
    if isinstance(statement, core.Try):
        return 2 * bool(statement.handlers) + bool(statement.finally_)
    return (
        len(statement.items) if isinstance(statement, core.With) else isinstance(statement, LOOPS)
    )


def _can_move(statement: core.Stmt) -> bool:
    """`super()` needs its own method, and no `yield from` takes an asynchronous generator."""
    inner = list(walk(statement))
    if any(isinstance(found, core.Global) and found.name == "super" for found in inner):
        return False
    return not (any(map(_awaits, inner)) and any(isinstance(f, core.Yield) for f in inner))


def _awaits(found: Node) -> bool:
    is_async = isinstance(found, core.For | core.With) and found.is_async
    return is_async or isinstance(found, core.Await)


class _Outlining:
    """Moves a statement into a function, which returns the name of the jump that left it."""

    def __init__(self, statement: core.Stmt) -> None:
        self._statement = statement
        self._result = build.temporary("result")
        self._jumps: dict[str, core.Stmt] = {}

    def statements(self) -> Suite:
        body = self._returning([self._statement], in_loop=False)
        inner = list(walk(*body, stop_at=core.Function))
        is_async = any(map(_awaits, inner))
        name = build.temporary("inner_part")
        call: core.Expr = core.Call(name, [])
        if is_async:
            call = core.Await(call)
        elif any(isinstance(found, core.Yield) for found in inner):
            call = core.Yield(call, is_from=True)
        result: Suite = [core.Function(name.variable, [], body, is_async=is_async)]
        if not self._jumps:
            return [*result, core.Evaluate(call)]
        if isinstance(returned := self._jumps.get("return"), core.Return) and returned.value:
            result.insert(0, build.assign(clone(self._result), build.constant(None)))
        left_by = build.hold(call, "left_by", result)
        for kind, jump in self._jumps.items():
            result.append(
                core.If(build.compare(clone(left_by), "==", build.constant(kind)), [jump])
            )
        return result

    def _returning(self, suite: Suite, in_loop: bool) -> Suite:
        result: Suite = []
        for statement in suite:
            kind = _JUMP_NAMES.get(type(statement))
            if kind == "return" or (kind and not in_loop):
                result += in_place_of(statement, self._leave(statement, kind))
            elif isinstance(statement, LOOPS):
                statement.body = self._returning(statement.body, in_loop=True)
                statement.otherwise = self._returning(statement.otherwise, in_loop)
                result.append(statement)
            else:
                result.append(with_suites(statement, lambda part: self._returning(part, in_loop)))
        return result

    def _leave(self, jump: core.Stmt, kind: str) -> Suite:
        leaving = core.Return(build.constant(kind))
        if isinstance(jump, core.Return) and jump.value:
            self._jumps[kind] = core.Return(clone(self._result))
            return [build.assign(clone(self._result), jump.value), leaving]
        self._jumps.setdefault(kind, type(jump)())
        return [leaving]
