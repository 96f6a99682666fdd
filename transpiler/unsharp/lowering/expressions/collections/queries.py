"""A LINQ query as a value: a list, a generator, or a sequence that can be enumerated again."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from enum import Enum, auto
from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections import laziness
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    is_sized,
    item_type,
    library_name,
)
from unsharp.flow.collections.jumps import distant_jumps
from unsharp.flow.collections.laziness import Fate, Fates, is_query
from unsharp.flow.collections.tame_sequences import TameSequences, is_pure_function, may_stand_for
from unsharp.flow.graph.values import live_flow
from unsharp.flow.members.hierarchy import mentioned_types
from unsharp.flow.proofs.failures import may_throw_when_called
from unsharp.flow.storage.captures import Captures
from unsharp.flow.storage.effects import Effects
from unsharp.flow.values.destinations import Destinations
from unsharp.lowering.context import Context, ready
from unsharp.lowering.expressions.collections import sequences
from unsharp.lowering.expressions.invocation.library_calls import LibraryCall, library_use
from unsharp.lowering.values import comprehensions
from unsharp.model import bound, types
from unsharp.model.catalog import Translation
from unsharp.model.contracts import contract_of
from unsharp.model.enum_calls import untyped_enum
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Variable
from unsharp.tree import walk

_GENERATING = ("Range", "Repeat")


class Form(Enum):
    LIST = auto()  # Computed at once, since nothing can tell.
    GENERATOR = auto()
    LAZY = auto()


class Operator:
    """The rule of a deferred operator. `stream` gives its items for one enumeration."""

    def __init__(self, stream: Translation) -> None:
        self.stream = stream

    def __call__(self, call: LibraryCall) -> core.Expr:
        ctx, query = call.ctx, call.node
        assert isinstance(query, bound.Call)
        if is_skippable(ctx, query):
            source, selectors = without_selects(query)
            return build.call("Selection", *map(ctx.value, (source, *selectors)))
        form = form_of(ctx, query)
        if form is Form.LAZY:
            statements: list[core.Stmt] = []
            items = stream(ctx, pinned(ctx, query, statements))
            is_steady = isinstance(items, core.Name) or _is_fixed_range(query, items)
            return build.sequence(statements, items if is_steady else _lazy_sequence(items))
        items = call.translate(self.stream)
        is_kept = form is Form.GENERATOR or build.is_call(items, "range")
        return items if is_kept else comprehensions.collected(items)


def _is_fixed_range(query: bound.Call, items: core.Expr) -> bool:
    """`Enumerable.Range` has its operands pinned, and a `range` can be looped over again."""
    has_source = any(laziness.is_sequence_interface(a.parameter.type) for a in query.arguments)
    return build.is_call(items, "range") and not has_source


def stream(ctx: Context, query: bound.Call) -> core.Expr:
    rule = query.method.entry and query.method.entry.python
    if isinstance(rule, Operator):
        return library_use(ctx, query).translate(rule.stream)
    return ctx.value(query)


def lazy(source: core.Expr, items: Callable[[core.Expr], core.Expr]) -> core.Expr:
    statements: list[core.Stmt] = []
    return build.sequence(statements, _lazy_sequence(items(_held(source, "source", statements))))


def _lazy_sequence(items: core.Expr) -> core.Expr:
    return build.call("LazySequence", build.lambda_([], items, "items"), effect=core.Effect.NONE)


def pinned(ctx: Context, query: bound.Call, statements: list[core.Stmt]) -> bound.Call:
    """The query with its operands evaluated now: it keeps their values, not their variables."""
    arguments = []
    for argument in query.arguments:
        value = argument.value
        is_source = laziness.is_sequence_interface(argument.parameter.type)
        if is_source:
            value = sequences.underlying(value)
        if is_query(value):
            value = pinned(ctx, value, statements)
        elif is_source and sequences.may_be_refused_as_null(ctx, query, value):
            name = argument.parameter.name
            checked = build.call("checked_argument", ctx.value(value), build.constant(name))
            value = ready(_held(checked, name, statements), value.type, value)
        elif not _is_stable(ctx, value) or _has_statements(value):
            held = _held(ctx.value(value), argument.parameter.name, statements)
            value = ready(held, value.type, value)
        arguments.append(replace(argument, value=value))
    return replace(query, arguments=arguments)


def _has_statements(function: bound.Expr) -> bool:
    """Such a lambda is a `def`, which reads better before the query than inside it."""
    return isinstance(function, bound.Lambda) and len(function.body.statements) > 1


def _held(value: core.Expr, name: str, statements: list[core.Stmt]) -> core.Name:
    held = build.temporary(build.name_for(value, name))
    statements += [core.Declare(held), build.assign(core.Name(held.variable), value)]
    return core.Name(held.variable)


def _is_stable(ctx: Context, value: bound.Expr | None) -> bool:
    """Whether evaluating it later, or again, gives the same."""
    match value:
        case None | bound.Lambda() | bound.This() | bound.Literal() | bound.Ready():
            return True
        case bound.MethodGroup(receiver) | bound.Convert(receiver, method=None):
            return _is_stable(ctx, receiver)
        case bound.VariableUse(variable):
            return not variable.ref_kind and not ctx.fact(Captures).is_reassigned(variable)
        case bound.FieldAccess(receiver, member):
            return bool(member.modifiers & {"readonly", "const"}) and _is_stable(ctx, receiver)
        case bound.PropertyAccess(receiver, member) if member.is_library:
            return member.name in ("Keys", "Values") and _is_stable(ctx, receiver)
        case bound.PropertyAccess(receiver, member):
            return member.is_auto and member.setter is None and _is_stable(ctx, receiver)
        case bound.Collection(items):
            return all(item.constant is not None for item in items)
    return value.constant is not None


def form_of(ctx: Context, query: bound.Call) -> Form:
    if is_extensible_sort(ctx, query) or is_skippable(ctx, query):
        return Form.LAZY
    fate = ctx.fact(Fates).of(query)
    is_undisturbed = _is_undisturbed(ctx, query, fate)
    if is_undisturbed and _can_be_eager(ctx, query, fate):
        return Form.LIST
    if fate.is_once and (fate.is_prompt or _can_start_early(ctx, query, is_undisturbed)):
        return Form.GENERATOR
    return Form.LAZY


def without_selects(query: bound.Expr) -> tuple[bound.Expr, list[bound.Expr]]:
    """`items` and `[f, g]` for `items.Select(f).Select(g)`."""
    selectors: list[bound.Expr] = []
    while is_query(query) and query.method.name == "Select":
        items, selector = (argument.value for argument in query.arguments)
        if len(getattr(selector.type, "arguments", ())) != 2:  # It takes the index.
            break
        selectors.insert(0, selector)
        query = sequences.underlying(items)
    return query, selectors


def _is_visible(ctx: Context, selectors: list[bound.Expr]) -> bool:
    """Whether it can show if they run for an item."""
    may_fail = any(may_throw_when_called(ctx.program, each) for each in selectors)
    return may_fail or not all(is_pure_function(ctx.program, each) for each in selectors)


def is_skippable(ctx: Context, query: bound.Call) -> bool:
    """Whether it is the `rows` of `var rows = lines.Select(Parse); ... rows.Skip(1)`."""
    if query not in ctx.fact(distant_jumps):
        return False
    items, selectors = without_selects(query)
    return (
        bool(selectors) and collection_kind(items.type) is Kind.LIST and _is_visible(ctx, selectors)
    )


def jumps_in_selections(ctx: Context) -> set[bound.Bound]:
    found = ctx.fact(distant_jumps).items()
    return {jump for query, jumps in found if is_skippable(ctx, query) for jump in jumps}


def is_extensible_sort(ctx: Context, query: bound.Expr) -> bool:
    """Whether a `ThenBy` somewhere else may add a key to it."""
    return library_name(query.type) == "IOrderedEnumerable" and ctx.fact(_extends_kept_sorts)


def _extends_kept_sorts(program: Program) -> bool:
    return any(
        is_query(call) and call.method.name.startswith("ThenBy")
        for call in program.nodes(bound.Call)
        if call.arguments and not is_query(call.arguments[0].value)
    )


def is_undisturbed(ctx: Context, query: bound.Expr) -> bool:
    """Whether nothing that the query reads changes until it has been enumerated."""
    return _is_undisturbed(ctx, query, ctx.fact(Fates).of(query))


def _is_undisturbed(ctx: Context, query: bound.Expr, fate: Fate) -> bool:
    if fate.window is None:
        return _reads_only_constants(ctx, query)
    effects = ctx.fact(Effects)
    read = (_by_value(inner) for inner in _with_sources(ctx, query))
    return not any(effects.may_change(fate.window, inner) for inner in read)


def _by_value(query: bound.Expr) -> bound.Expr:
    """A query keeps the sequence that it was given, whatever becomes of the variable."""
    if isinstance(query, bound.VariableUse) and laziness.is_sequence_interface(query.type):
        return bound.Ready(None, type=query.type)
    if not is_query(query):
        return query
    return replace(query, arguments=[replace(a, value=_by_value(a.value)) for a in query.arguments])


def _with_sources(ctx: Context, query: bound.Expr) -> list[bound.Expr]:
    """The query, and those that it reads through local variables."""
    found = [query]
    for known in found:  # Grows while it is read.
        uses = (n for n in walk(known) if isinstance(n, bound.VariableUse))
        held = (held_query(ctx, use) for use in uses)
        found += [inner for inner in held if inner and inner not in found]
    return found


def _reads_only_constants(ctx: Context, query: bound.Expr) -> bool:
    own = {found.method for found in walk(query) if isinstance(found, bound.Lambda)}
    for found in walk(query):
        match found:
            case bound.VariableUse(variable) if variable.function not in own:
                if not (_is_stable(ctx, found) and _is_immutable(variable.type)):
                    return False
            case bound.FieldAccess(member=Field() as member) if found.constant is None:
                if not ("readonly" in member.modifiers and _is_immutable(member.type)):
                    return False
            case bound.PropertyAccess(member=member) if not member.is_library:
                if not (member.is_auto and member.setter is None and _is_immutable(member.type)):
                    return False
            case bound.Call(method=method) | bound.MethodGroup(method=method):
                if not (method.is_library or ctx.fact(Effects).is_constant(method)):
                    return False
            case bound.DelegateCall() | bound.This():
                return False
    return True


def _is_immutable(type_: types.Type) -> bool:
    return type_ == types.STRING or (
        types.is_value_type(type_) and collection_kind(type_) is Kind.NONE
    )


def _chain(query: bound.Call) -> Iterator[tuple[bound.Call, list[bound.Expr]]]:
    """Each operator of a query, with those of its sources that are not operators."""
    pending = [query]
    while pending:
        call = pending.pop()
        given = (a for a in call.arguments if laziness.is_sequence_interface(a.parameter.type))
        sources = [sequences.underlying(argument.value) for argument in given]
        pending += [source for source in sources if is_query(source)]
        yield call, [source for source in sources if not is_query(source)]


def _functions(query: bound.Call) -> list[bound.Expr]:
    values = (argument.value for call, _ in _chain(query) for argument in call.arguments)
    return [value for value in values if bound.delegate_signature(value.type)]


def is_pure(ctx: Context, query: bound.Call) -> bool:
    """Whether it surely ends, and enumerating it changes nothing."""
    sources = _unknown_sources(ctx, query)
    has_tame_sources = all(ctx.fact(TameSequences).is_tame(source.type) for source in sources)
    is_endless = any(call.method.name == "InfiniteSequence" for call, _ in _chain(query))
    return (
        has_tame_sources
        and not is_endless
        and all(is_pure_function(ctx.program, f) for f in _functions(query))
    )


def _can_be_eager(ctx: Context, query: bound.Call, fate: Fate) -> bool:
    if not is_pure(ctx, query):
        return False
    is_renewed = not fate.is_once and (
        any(map(_makes_an_object, walk(*_functions(query)))) or _may_get_new_objects(ctx, query)
    )
    return not is_renewed and is_bounded(ctx, query)


def _unknown_sources(ctx: Context, query: bound.Call) -> list[bound.Expr]:
    sources = (source for _, sources in _chain(query) for source in sources)
    return [s for s in sources if not (is_sized(s.type) or holds_list(ctx, s))]


def _may_get_new_objects(ctx: Context, query: bound.Call) -> bool:
    items = (item_type(source.type) for source in _unknown_sources(ctx, query))
    made = ctx.fact(_query_traits).made
    return any(
        may_stand_for(new, part) for t in items for part in mentioned_types(t) for new in made
    )


class _Traits(NamedTuple):
    """What the functions of any query in the program may do."""

    made: list[types.Type]
    functions: list[bound.Expr]


def _query_traits(program: Program) -> _Traits:
    arguments = (
        a.value for call in program.nodes(bound.Call) if is_query(call) for a in call.arguments
    )
    functions = [value for value in arguments if bound.delegate_signature(value.type)]
    code = list(walk(*functions))
    made = [n.type for n in code if isinstance(n, bound.Expr) and _makes_an_object(n)]
    made += [n.method.type for n in code if isinstance(n, bound.MethodGroup)]
    return _Traits(list(dict.fromkeys(made)), functions)


def _may_some_query_fail(program: Program) -> bool:
    flow = program.fact(live_flow)
    functions = filter(flow.has, program.fact(_query_traits).functions)
    return any(may_throw_when_called(program, function) for function in functions)


def is_bounded(ctx: Context, query: bound.Call) -> bool:
    """Whether computing all of a pure query can neither fail nor take long where .NET stops."""
    is_total = ctx.fact(Fates).of(query).is_total
    is_generated = any(
        call.method.name in _GENERATING and not _is_small(call.arguments[-1].value)
        for call, _ in _chain(query)
    )
    is_suspect = bool(_unknown_sources(ctx, query)) and ctx.fact(_may_some_query_fail)
    is_suspect = is_suspect or any(_may_miscast(call) for call, _ in _chain(query))
    if is_total and _is_seen_first(ctx, query):
        is_total = not (is_suspect or any(map(_parses_or_throws, walk(*_functions(query)))))
    failures = (may_throw_when_called(ctx.program, each) for each in _functions(query))
    return is_total or not (is_generated or is_suspect or any(failures))


def _is_seen_first(ctx: Context, query: bound.Call) -> bool:
    """Whether output may come between its declaration and the end of its first enumeration."""
    program = ctx.program
    declared = program.parent(ctx.fact(Destinations).outermost(query))
    block = declared and program.parent(declared)
    if not (isinstance(declared, bound.Declare) and isinstance(block, bound.Block)):
        return False
    for statement in block.statements[block.statements.index(declared) + 1 :]:
        nodes = list(walk(statement))
        is_used = any(getattr(node, "variable", None) is declared.variable for node in nodes)
        if is_used and not isinstance(statement, bound.ForEach):
            return False
        calls = (node.method for node in nodes if isinstance(node, bound.Call))
        if any(method.entry and method.entry.changes == "world" for method in calls):
            return True
        if is_used:
            return False
    return False


def _parses_or_throws(found: object) -> bool:
    if isinstance(found, bound.Call | bound.MethodGroup) and found.method.is_library:
        return contract_of(found.method).throws.names("FormatException")
    return isinstance(found, bound.Throw | bound.ThrowExpr)


def _may_miscast(call: bound.Call) -> bool:
    if call.method.name != "Cast":
        return False
    source = sequences.underlying(call.arguments[0].value)
    return item_type(call.type) not in (types.OBJECT, item_type(source.type), untyped_enum(source))


def _is_small(count: bound.Expr) -> bool:
    return count.constant is not None and count.constant <= 10_000


def _makes_an_object(found: object) -> bool:
    """Whether each enumeration gives a new object that could be told from the last one."""
    if not isinstance(found, bound.New | bound.NewArray | bound.Call | bound.MethodGroup):
        return isinstance(found, bound.Collection) and not found.is_params
    if isinstance(found, bound.Call | bound.MethodGroup) and found.method.is_library:
        return False
    made = found.method.type if isinstance(found, bound.MethodGroup) else found.type
    definition = types.user_definition(made)
    if definition and types.can_be_null(made):
        setters = (getattr(member, "setter", None) for member in definition.members)
        return not definition.is_record or any(s and "init" not in s.modifiers for s in setters)
    return isinstance(found, bound.New | bound.NewArray) and is_sized(made) and made != types.STRING


def _can_start_early(ctx: Context, query: bound.Call, is_undisturbed: bool) -> bool:
    """A generator takes its iterator, and sorts or slices, when it is made."""
    if is_undisturbed and is_pure(ctx, query):
        return True
    return all(
        "streams" in contract_of(call.method).takes
        and all(collection_kind(s.type) in (Kind.LIST, Kind.TEXT, Kind.SEQUENCE) for s in sources)
        and all(_is_stable(ctx, function) for function in _functions(call))
        for call, sources in _chain(query)
    )


def held_query(ctx: Context, expr: bound.Expr) -> bound.Call | None:
    """The query that a local variable always holds."""
    if isinstance(expr, bound.VariableUse):
        return ctx.fact(_query_variables).get(expr.variable)
    return None


def _query_variables(program: Program) -> dict[Variable, bound.Call]:
    captures = program.fact(Captures)
    return {
        declaration.variable: value
        for declaration in program.nodes(bound.Declare)
        if declaration.value and not captures.is_reassigned(declaration.variable)
        if is_query(value := sequences.underlying(declaration.value))
    }


class _Lists(dict[bound.Call, bool]):
    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx

    def __missing__(self, query: bound.Call) -> bool:
        self[query] = form_of(self._ctx, query) is Form.LIST
        return self[query]


def holds_list(ctx: Context, expr: bound.Expr) -> bool:
    """Whether it is a variable whose query was computed at once."""
    query = held_query(ctx, expr)
    return query is not None and ctx.plan(_Lists)[query]
