"""Iterator methods as generators, and enumerators as iterators."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections import laziness
from unsharp.flow.collections.enumerators import Enumerators, is_enumerator
from unsharp.lowering.context import Context, statement_rule
from unsharp.lowering.values import copies
from unsharp.model import bound
from unsharp.model.symbols import Method, TypeKind
from unsharp.model.types import ArrayType, NamedType, kind_of, own_type
from unsharp.tree import walk


@statement_rule(bound.YieldReturn)
def _yield_return(ctx: Context, statement: bound.YieldReturn) -> list[core.Stmt]:
    return [core.Evaluate(core.Yield(copies.stored_value(ctx, statement.value)))]


@statement_rule(bound.YieldBreak)
def _yield_break(ctx: Context, statement: bound.YieldBreak) -> list[core.Stmt]:
    return [core.Return()]


def finish(ctx: Context, method: Method, function: core.Function) -> None:
    """Make the function of an iterator give what its callers need."""
    inner = walk(*function.body, stop_at=(core.Function, core.Lambda))
    if not any(isinstance(found, core.Yield) for found in inner):
        _make_generator(function)
    elif isinstance(function.body[-1], core.Return) and function.body[-1].trivia is None:
        function.body.pop()
    if method.is_async:
        return
    decorators = []
    if is_enumerator(method.type):
        decorators = ["stepwise"] if ctx.fact(Enumerators).are_stepped else []
    elif not laziness.result_is_consumed_once(ctx.program, method):
        decorators = ["reiterable"]
    if _has_changing_this(ctx, method):
        # The call takes a copy of the struct, and each enumeration a copy of that.
        decorators = ["on_copy", *decorators, *(["on_copy"] if "reiterable" in decorators else [])]
    function.decorators += map(build.known, decorators)
    if not decorators and method.modifiers.isdisjoint(("virtual", "override")):
        match function.returns:
            case core.Subscript(core.Global("Iterable")) as hint:
                hint.value = build.known("Iterator")


def _has_changing_this(ctx: Context, method: Method) -> bool:
    owner = method.owner
    if not owner or method.is_static or method.enclosing or owner.kind is not TypeKind.STRUCT:
        return False
    return copies.needs_copy(ctx, own_type(owner))


def _make_generator(function: core.Function) -> None:
    if function.is_async:
        function.body += [core.Return(), core.Evaluate(core.Yield(None))]
        return
    nothing = core.Evaluate(core.Yield(build.display("tuple"), is_from=True))
    if function.body and isinstance(last := function.body[-1], core.Return):
        nothing.trivia, nothing.span = last.trivia, last.span
        function.body[-1] = nothing
    else:
        function.body.insert(0, nothing)


def enumerator(ctx: Context, iterable: core.Expr) -> core.Expr:
    """`GetEnumerator()`: a plain iterator, unless the program steps enumerators by hand."""
    if not ctx.fact(Enumerators).are_stepped:
        return build.call("iter", iterable)
    type_ = iterable.type
    is_collection = isinstance(type_, ArrayType) or (
        isinstance(type_, NamedType)
        and type_.definition.is_library
        and kind_of(type_) is not TypeKind.INTERFACE
    )
    has_own = not is_collection and ctx.fact(Enumerators).may_be_declared
    return build.call("cursor_over" if has_own else "Cursor", iterable)
