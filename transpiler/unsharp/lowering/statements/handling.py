"""`try`, `catch` with its filters, and `finally`."""

from __future__ import annotations

from dataclasses import replace

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.core.jumps import active
from unsharp.flow.control.handlers import is_exception
from unsharp.flow.storage.captures import Captures, stored_places
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready, statement_rule
from unsharp.lowering.exception_kinds import FILE_NOT_FOUND, FOLDER_NOT_FOUND
from unsharp.lowering.expressions.storage import variables
from unsharp.lowering.values import exceptions, hints, reflection
from unsharp.model import bound
from unsharp.model.symbols import Local, Variable
from unsharp.model.types import (
    BOOL,
    UNKNOWN,
    NamedType,
    Type,
    is_named,
    supertypes,
    user_definition,
)
from unsharp.representation.filters import filters_need_own_pass
from unsharp.tree import Node, clone, replace_children, walk


@statement_rule(bound.Try)
def _try(ctx: Context, statement: bound.Try) -> list[core.Stmt]:
    body = ctx.statements(statement.body)
    catches = [_with_further_test(ctx, catch) for catch in statement.catches]
    has_own_pass = ctx.fact(filters_need_own_pass)
    if catches and has_own_pass:
        statements = _with_own_pass(ctx, body, catches)
    elif catches:
        statements = [core.Try(body, [_handler(ctx, group) for group in _groups(catches)])]
    else:
        statements = body
    if statement.finally_ is None:
        return statements
    cleanup = ctx.statements(statement.finally_)
    if not active(cleanup):
        return [*statements, *cleanup]
    statements = protected(ctx, statements)
    if catches and len(statements) == 1 and isinstance(statements[0], core.Try):
        statements[0].finally_ = cleanup
        return statements
    return [core.Try(statements, finally_=cleanup)]


def _with_further_test(ctx: Context, catch: bound.Catch) -> bound.Catch:
    type_ = catch.exception_type
    variable = catch.variable or Local("error", type_ or UNKNOWN)
    test = exceptions.further_test(ctx, type_, core.Name(ctx.variable(variable)))
    if test is None:
        return catch
    whole: bound.Expr = ready(test, BOOL)
    if catch.filter:
        whole = bound.Binary("&&", whole, catch.filter, type=BOOL)
    return replace(catch, variable=variable, filter=whole)


def protected(ctx: Context, body: list[core.Stmt]) -> list[core.Stmt]:
    """The statements that a `finally` or a `Dispose` will follow."""
    if ctx.fact(filters_need_own_pass):
        return [core.With([core.WithItem(build.call("filters_first"))], body)]
    return body


def _classes(ctx: Context, catch: bound.Catch) -> core.Expr:
    return _class_of(ctx, catch.exception_type, catch)


def _class_of(ctx: Context, type_: Type | None, catch: bound.Catch) -> core.Expr:
    if type_ is None:
        return build.known("Exception")
    if isinstance(type_, NamedType) and type_.definition.is_library:
        return exceptions.caught_classes(ctx, type_, catch.span)
    created = (new.type for new in ctx.program.nodes(bound.New))
    if (
        isinstance(type_, NamedType)
        and type_.arguments
        and any(user_definition(other) is type_.definition and other != type_ for other in created)
    ):
        why = "Python does not tell type arguments apart"
        untranslated.may_differ(ctx, catch.span, f"catching {type_}", why)
    return reflection.runtime_class(ctx, type_)


def _listed_types(catch: bound.Catch) -> list[Type]:
    """The types that a filter such as `e is A or B` lists, if that is all that it does."""
    listed: list[Type] = []
    pending: list[bound.Bound | None] = [catch.filter]
    while pending:
        match pending.pop():
            case bound.Binary("||", left, right) | bound.BinaryPattern("or", left, right):
                pending += [right, left]
            case bound.Is(bound.VariableUse(variable), pattern) if variable is catch.variable:
                pending.append(pattern)
            case bound.ObjectPattern(NamedType() as tested, None, members=[], variable=None) if (
                is_exception(tested) and _covers(catch.exception_type, tested)
            ):
                listed.append(tested)
            case _:
                return []
    return listed


def _covers(wider: Type | None, type_: Type | None) -> bool:
    return wider is None or (type_ is not None and (wider == type_ or wider in supertypes(type_)))


def _may_overlap(first: Type | None, second: Type | None) -> bool:
    are_known = all(isinstance(t, NamedType) and is_exception(t) for t in (first, second))
    are_missing_paths = all(
        t and is_named(t, FILE_NOT_FOUND, FOLDER_NOT_FOUND) for t in (first, second)
    )
    return not are_known or are_missing_paths or _covers(first, second) or _covers(second, first)


def _groups(catches: list[bound.Catch]) -> list[list[bound.Catch]]:
    """A clause with a filter shares its handler with the later ones that may take over from it."""
    groups: list[list[bound.Catch]] = []
    end = -1
    for index, catch in enumerate(catches):
        if index > end:
            groups.append([])
        groups[-1].append(catch)
        may_decline = catch.filter and (len(groups[-1]) > 1 or not _listed_types(catch))
        for later in range(index + 1, len(catches) if may_decline else 0):
            if _may_overlap(catch.exception_type, catches[later].exception_type):
                end = max(end, later)
    return groups


def _handler(ctx: Context, group: list[bound.Catch]) -> core.Handler:
    listed = _listed_types(group[0]) if len(group) == 1 else []
    if listed:
        group = [replace(group[0], filter=None)]
    widest: list[bound.Catch] = []
    for catch in group:
        if not any(_covers(kept.exception_type, catch.exception_type) for kept in widest):
            widest = [k for k in widest if not _covers(catch.exception_type, k.exception_type)]
            widest.append(catch)
    error = _error_name(ctx, group)
    branches: list[tuple[core.Expr, list[core.Stmt]]] = []
    opening: list[core.Stmt] = []
    for catch in group:
        tests = []
        if not all(_covers(catch.exception_type, other.exception_type) for other in widest):
            tests.append(build.call("isinstance", error, _classes(ctx, catch)))
        test, body = _clause(ctx, catch, error, opening)
        if len(group) > 1:
            body = annotate(body, catch.span, catch.trivia)
        branches.append((build.all_of(*tests, test), body))
    body = [*opening, *_chain(branches)]
    target = error if effects.mentions(error.variable, *body) else None
    wanted: list[Type | None] = [*listed]
    wanted = wanted or [catch.exception_type for catch in widest]
    named = [_class_of(ctx, type_, group[0]) for type_ in wanted]
    classes = _distinct([class_ for each in named for class_ in effects.leaves(each)])
    caught = build.display("tuple", *classes) if len(classes) > 1 else classes[0]
    trivia = group[0].trivia if len(group) == 1 else None
    return core.Handler(caught, target, body, span=group[0].span, trivia=trivia)


def _distinct(classes: list[core.Expr]) -> list[core.Expr]:
    """Two library exceptions may share a built-in."""
    return list({c.name if isinstance(c, core.Global) else c: c for c in classes}.values())


def _own_name(ctx: Context, catch: bound.Catch) -> core.Name | None:
    """Python unbinds a handler's target, so a variable that outlives it cannot be that."""
    captures = ctx.fact(Captures)
    variable = catch.variable
    if variable is None or variable in captures.captured or captures.is_reassigned(variable):
        return None
    return variables.plain_name(ctx, variable)


def _error_name(ctx: Context, group: list[bound.Catch]) -> core.Name:
    names = (_own_name(ctx, catch) for catch in group)
    return next(filter(None, names), None) or build.temporary("error")


def _clause(
    ctx: Context, catch: bound.Catch, error: core.Name, opening: list[core.Stmt]
) -> tuple[core.Expr, list[core.Stmt]]:
    """A clause's filter and body, in which its variable is `error`."""
    own = _own_name(ctx, catch)
    if catch.variable and not own:
        opening += variables.declare(ctx, catch.variable, clone(error))
    test = ctx.condition(catch.filter) if catch.filter else build.constant(True)
    body = ctx.statements(catch.body)
    if own:
        _rename(own.variable, error.variable, test, *body)
    return test, body


def _rename(old: core.Variable, new: core.Variable, *roots: core.Expr | core.Stmt) -> None:
    for found in walk(*roots) if old is not new else ():
        if isinstance(found, core.Name) and found.variable is old:
            found.variable = new


def _chain(branches: list[tuple[core.Expr, list[core.Stmt]]]) -> list[core.Stmt]:
    """Run the first body whose test holds. Failing that, the exception goes on."""
    (test, body), *others = branches
    if not others and not build.is_constant(test, True):
        return [core.If(build.negate(test), [core.Raise()]), *body]
    rest: list[core.Stmt] = [core.Raise()]
    for test, body in reversed(branches):
        rest = body if build.is_constant(test, True) else [core.If(test, body, rest)]
    return rest


def _with_own_pass(
    ctx: Context, body: list[core.Stmt], catches: list[bound.Catch]
) -> list[core.Stmt]:
    clauses = build.temporary("clauses")
    error = _error_name(ctx, catches)
    described: list[core.Expr] = []
    branches: list[tuple[core.Expr, list[core.Stmt]]] = []
    for index, catch in enumerate(catches):
        opening: list[core.Stmt] = []
        test, handling = _clause(ctx, catch, error, opening)
        asked = (
            _filter(ctx, catch, error, clone(build.sequence(opening, test)))
            if catch.filter
            else None
        )
        described.append(
            build.display("tuple", _classes(ctx, catch), asked or build.constant(None))
        )
        is_chosen = build.compare(core.Attribute(clauses, "chosen"), "==", build.constant(index))
        branches.append((is_chosen, annotate([*opening, *handling], catch.span, catch.trivia)))
    chain = _chain(branches)
    target = error if effects.mentions(error.variable, *chain) else None
    handler = core.Handler(build.known("Exception"), target, chain)
    declared = [
        core.Declare(core.Name(ctx.variable(local)), hints.variable_hint(ctx, local))
        for catch in catches
        for local, is_declared_there in _assigned_in_filter(catch).items()
        if is_declared_there
    ]
    return [
        *declared,
        build.assign(clauses, build.call("CatchClauses", *described)),
        core.Try([core.With([core.WithItem(clauses)], body)], [handler]),
    ]


def _filter(ctx: Context, catch: bound.Catch, error: core.Name, test: core.Expr) -> core.Expr:
    """What a filter assigns is read after it, so it belongs to the scope around the lambda."""
    candidate = build.temporary(error.variable.name)
    _rename(error.variable, candidate.variable, test)
    shared = [ctx.variable(local) for local in _assigned_in_filter(catch)]

    def without_declarations(found: Node) -> Node | list[Node]:
        if isinstance(found, core.Declare) and found.target.variable in shared:
            return []
        return replace_children(found, without_declarations)

    for variable in shared:
        variable.is_shared = True
    return replace_children(build.lambda_([candidate], test, "accepts"), without_declarations)


def _assigned_in_filter(catch: bound.Catch) -> dict[Variable, bool]:
    """Each variable, and whether the filter also declares it."""
    found: dict[Variable, bool] = {}
    for inner in walk(catch.filter, stop_at=bound.Lambda) if catch.filter else ():
        if isinstance(inner, bound.AnyPattern | bound.ObjectPattern | bound.ListPattern):
            found |= {inner.variable: True} if inner.variable else {}
        elif isinstance(inner, bound.Bound):
            places = (p for p in stored_places(inner) if isinstance(p, bound.VariableUse))
            found |= {p.variable: p.declares or found.get(p.variable, False) for p in places}
    return found
