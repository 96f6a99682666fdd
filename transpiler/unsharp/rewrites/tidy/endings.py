"""How suites end: no `else` after a jump, no jump to where control goes anyway."""

from __future__ import annotations

from unsharp.core import build, comments, jumps
from unsharp.core import nodes as core
from unsharp.rewrites import suites
from unsharp.tree import walk

_LONGEST_ELIF_CHAIN = 400  # CPython compiles each `elif` one level deeper.


def flatten(suite: list[core.Stmt]) -> None:
    pending = suite[::-1]
    suite.clear()
    while pending:
        statement = pending.pop()
        if isinstance(statement, core.If) and statement.otherwise:
            if suites.ends_in_jump(statement.body):
                pending += reversed(statement.otherwise)
                statement.otherwise = []
            elif len(chain := _elif_chain(statement)) > _LONGEST_ELIF_CHAIN:
                statement = _as_guards(chain)
        suite.append(statement)


def _elif_chain(first: core.If) -> list[core.If]:
    chain = [first]
    while len(chain[-1].otherwise) == 1 and isinstance(
        following := chain[-1].otherwise[0], core.If
    ):
        chain.append(following)
    return chain


def _as_guards(chain: list[core.If]) -> core.Match:
    cases = [
        core.Case(
            core.CapturePattern(), link.condition, link.body, span=link.span, trivia=link.trivia
        )
        for link in chain
    ]
    if chain[-1].otherwise:
        cases.append(core.Case(core.CapturePattern(), None, chain[-1].otherwise))
    return core.Match(build.constant(True), cases, span=chain[0].span)


def drop_idle_jumps(statement: core.Stmt) -> None:
    if isinstance(statement, core.For | core.While):
        _drop_final(statement.body, core.Continue)
    elif isinstance(statement, core.Function):
        _settle_returns(statement)


def _settle_returns(function: core.Function) -> None:
    inner = (core.Function, core.Class, core.Expr)
    if build.is_constant(function.returns, None):
        _return_nothing(function.body)
    returns = [s for s in walk(*function.body, stop_at=inner) if isinstance(s, core.Return)]
    if any(s.value and not build.is_constant(s.value, None) for s in returns):
        for statement in returns:
            statement.value = statement.value or build.constant(None)
    elif function.returns is None or build.is_constant(function.returns, None):
        for statement in returns:
            statement.value = None
    _drop_final(function.body, core.Return)


def _return_nothing(body: list[core.Stmt]) -> None:
    """A lambda gives its expression back, even if that is a call that gives nothing."""
    match body:
        case [*_, core.Return(core.Call() | core.Await() as call) as final]:
            body[-1:] = comments.replace([final], [core.Evaluate(call)])


def _drop_final(suite: list[core.Stmt], kind: type[core.Return | core.Continue]) -> None:
    """A branch that holds only the jump keeps it: `pass` would say no more."""
    final = suites.last(suite)
    if isinstance(final, kind) and getattr(final, "value", None) is None:
        index = suite.index(final)
        suite[index : index + 1] = comments.replace([final], [])
    elif isinstance(final, core.If | core.Match | core.With):
        for inner in suites.inner_suites(final):
            if len(jumps.active(inner)) > 1:
                _drop_final(inner, kind)
