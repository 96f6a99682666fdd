"""Whether a program can tell that a catch filter runs before the inner `finally` blocks."""

from __future__ import annotations

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.hooks import DISPOSE, Hooks
from unsharp.flow.graph.uses import library_use
from unsharp.flow.proofs.failures import may_throw
from unsharp.flow.storage.captures import stored_places
from unsharp.flow.storage.effects import Effects
from unsharp.model import bound
from unsharp.model.program import Program


def filters_need_own_pass(program: Program) -> bound.Expr | None:
    """A filter that may throw, which .NET takes for false, or can tell when it runs."""
    for statement in program.nodes(bound.Try):
        for test in filter(None, (catch.filter for catch in statement.catches)):
            if may_throw(program, test) or _races_cleanup(program, statement, test):
                return test
    return None


def _races_cleanup(program: Program, statement: bound.Try, test: bound.Expr) -> bool:
    cleanup = _cleanup_within(program, statement.body)
    if not cleanup:
        return False
    if any(map(_has_effect, program.fact(Calls).code_run_by(test))):
        return True
    return program.fact(Effects).may_change(cleanup, test)


def _has_effect(found: bound.Bound) -> bool:
    if isinstance(found, bound.Call) and (use := library_use(found)):
        return bool(use.contract.changes)
    return next(stored_places(found), None) is not None


def _cleanup_within(program: Program, body: bound.Block) -> list[bound.Bound]:
    """The `finally` blocks and `Dispose` methods that an exception from this body may pass."""
    cleanup: list[bound.Bound] = []
    for found in program.fact(Calls).code_run_by(body):
        if isinstance(found, bound.Try) and found.finally_:
            cleanup.append(found.finally_)
        elif isinstance(found, bound.Using):
            disposers = program.fact(Hooks).of(DISPOSE, found.resource.type)
            cleanup += [method.body for method in disposers if method.body]
    return cleanup
