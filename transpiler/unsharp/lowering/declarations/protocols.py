"""The dunder methods through which Python reaches what a type does by .NET's conventions."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.members.hierarchy import Hierarchy, lineage, owner_of, type_parts, user_base
from unsharp.flow.reification.observations import Observations, printed_members
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import data_classes
from unsharp.lowering.declarations.caller_protocols import caller_protocols
from unsharp.lowering.expressions.invocation import members
from unsharp.lowering.plans import generated, layout
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import exceptions, hints, reflection
from unsharp.lowering.values.text import fstrings
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Member, Method, Property, TypeDefinition, TypeKind
from unsharp.tree import clone

_WITH = {
    "Dispose": ("__enter__", "__exit__", False),
    "DisposeAsync": ("__aenter__", "__aexit__", True),
}


def protocol_methods(
    ctx: Context, definition: TypeDefinition, defined: set[str]
) -> list[core.Stmt]:
    """`defined` is what the class body has already."""
    found = [
        *_inherited_by_interface(ctx, definition),
        *_equality(ctx, definition, defined),
        *_order(ctx, definition),
        *_container(ctx, definition),
        *_context_manager(ctx, definition),
        *_text(ctx, definition),
        *caller_protocols(ctx, definition),
    ]
    firsts = {s.variable.name: s for s in reversed(found) if isinstance(s, core.Function)}
    kept = [function for name, function in firsts.items() if name not in defined]
    return [s for s in found if s in kept or not isinstance(s, core.Function)]


def _implemented(ctx: Context, definition: TypeDefinition, *names: str) -> Member | None:
    """The member that this class brings for one of the library's interfaces."""
    superseded = ctx.plan(Names).superseded
    # .NET prefers `IComparable<T>` to `IComparable`.
    pairs = sorted(definition.implementations, key=lambda p: not owner_of(p[0]).type_parameters)
    found = (given for wanted, given in pairs if wanted.is_library and wanted.name in names)
    return next(
        (given for given in found if not given.is_library and given not in superseded), None
    )


def _call(ctx: Context, this: core.Name, member: Member, *values: core.Parameter) -> core.Expr:
    return build.method(clone(this), ctx.plan(Names).of(member), *generated.passed_on(values))


def _inherited_by_interface(ctx: Context, definition: TypeDefinition) -> Iterator[core.Stmt]:
    """An interface does not derive from the library's, so it declares what it has from them."""
    for base in definition.interfaces if definition.kind is TypeKind.INTERFACE else ():
        body: list[core.Stmt] = [core.Evaluate(build.constant(...))]
        if types.is_named(base, "System.IDisposable"):
            yield generated.function(
                "dispose", [generated.new_self()], body, None, "abstractmethod"
            )
            yield from _entering_and_leaving("Dispose", "dispose")
        elif types.is_named(base, "System.Collections.Generic.IEnumerable"):
            items = hints.subscript(
                build.known("Iterator"), *(hints.hint(ctx, t) for t in type_parts(base))
            )
            yield generated.function(
                "__iter__", [generated.new_self()], body, items, "abstractmethod"
            )


def _equality(ctx: Context, definition: TypeDefinition, defined: set[str]) -> Iterator[core.Stmt]:
    typed = data_classes.typed_equals(ctx, definition)
    if typed and "__eq__" not in defined:
        this, other = generated.new_self(), generated.parameter("other", "object")
        is_alike = build.call(
            "isinstance", core.Name(other.variable), layout.class_name(ctx, definition)
        )
        result = build.all_of(is_alike, _call(ctx, this, typed, other))
        yield generated.returning("__eq__", [this, other], result, "bool")
    is_unhashable = (typed or "__eq__" in defined) and "__hash__" not in defined
    if is_unhashable and definition in ctx.fact(Observations).hashed:
        if not (definition.is_record or definition.kind is TypeKind.STRUCT):
            this = generated.new_self()
            yield generated.returning("__hash__", [this], py("super().__hash__()"), "int")
        elif not data_classes.is_dataclass(ctx, definition):
            yield data_classes.hash_method(ctx, definition)


def _order(ctx: Context, definition: TypeDefinition) -> Iterator[core.Stmt]:
    """Python gets `>` and `>=` by turning the operands around."""
    compare_to = _implemented(ctx, definition, "CompareTo")
    if not isinstance(compare_to, Method):
        return
    for name, symbol in (("__lt__", "<"), ("__le__", "<=")):
        if symbol == "<" or ctx.fact(_has_loose_comparison):
            this = generated.new_self()
            other = generated.parameter("other", hints.hint(ctx, compare_to.parameters[0].type))
            result = build.compare(_call(ctx, this, compare_to, other), symbol, build.constant(0))
            yield generated.returning(name, [this, other], result, "bool")


def _has_loose_comparison(program: Program) -> bool:
    return any(
        binary.operator in ("<=", ">=")
        and isinstance(binary.left, bound.Call)
        and binary.left.method.name in ("CompareTo", "Compare")
        for binary in program.nodes(bound.Binary)
    )


def _container(ctx: Context, definition: TypeDefinition) -> Iterator[core.Stmt]:
    if count := _implemented(ctx, definition, "Count"):
        this = generated.new_self()
        result = core.Attribute(clone(this), ctx.plan(Names).of(count))
        yield generated.returning("__len__", [this], result, "int")
    contains = _implemented(ctx, definition, "ContainsKey") or _implemented(
        ctx, definition, "Contains"
    )
    if contains:
        this, item = generated.new_self(), generated.parameter("item", "Any")
        yield generated.returning(
            "__contains__", [this, item], _call(ctx, this, contains, item), "bool"
        )


def _context_manager(ctx: Context, definition: TypeDefinition) -> Iterator[core.Stmt]:
    if ctx.program.entry_point and not ctx.program.nodes(bound.Using):
        return
    for name in _WITH:
        if method := _implemented(ctx, definition, name) or _disposer(definition, name):
            yield from _entering_and_leaving(name, ctx.plan(Names).of(method))


def _entering_and_leaving(kind: str, disposer: str) -> Iterator[core.Stmt]:
    enter, leave, is_async = _WITH[kind]
    this = generated.new_self()
    entering = generated.returning(enter, [this], clone(this), "Self")
    this, details = generated.new_self(), generated.parameter("exc_info", "object")
    details.kind = "star"
    call = build.method(clone(this), disposer, effect=core.Effect.WRITES)
    body: list[core.Stmt] = [core.Evaluate(core.Await(call) if is_async else call)]
    leaving = generated.function(leave, [this, details], body)
    entering.is_async = leaving.is_async = is_async
    yield from (entering, leaving)


def _disposer(definition: TypeDefinition, name: str) -> Member | None:
    """One that `using` finds by its name alone."""
    is_by_name = "ref" in definition.modifiers or name == "DisposeAsync"
    found = (m for m in definition.named(name) if isinstance(m, Method) and not m.parameters)
    return next((m for m in found if is_by_name and not m.overrides), None)


def _text(ctx: Context, definition: TypeDefinition) -> Iterator[core.Stmt]:
    this = generated.new_self()
    with ctx.inside(definition, None, this):
        result = _implied_text(ctx, definition, clone(this))
    if result:
        yield generated.returning("__str__", [this], result, "str")


def _implied_text(ctx: Context, definition: TypeDefinition, this: core.Expr) -> core.Expr | None:
    if exceptions.is_exception(types.own_type(definition)):
        message = next((m for m in definition.named("Message") if m.overrides), None)
        return core.Attribute(this, ctx.plan(Names).of(message)) if message else None
    printed = ctx.fact(Observations).printed
    if definition not in printed or definition.kind is TypeKind.INTERFACE:
        return None
    written = _overrides_of_to_string(definition)
    if definition.is_record or definition.is_anonymous:
        is_settled = any("sealed" in m.modifiers or m.owner is definition for m in written)
        is_unused = "abstract" in definition.modifiers and not ctx.fact(_asks_base_for_text)
        return None if is_settled or is_unused else _data_text(ctx, definition)
    if written:
        return None
    if any(t.type_parameters for t in ctx.fact(Hierarchy).subtypes(lineage(definition)[-1])):
        is_abstract = "abstract" in definition.modifiers
        return None if is_abstract else reflection.full_name(ctx, types.own_type(definition))
    concrete = reflection.possible_classes(ctx, types.own_type(definition))
    is_shown = user_base(definition) not in printed and not all(
        map(_overrides_of_to_string, concrete)
    )
    return own_name(ctx, definition, this) if is_shown else None


def _asks_base_for_text(program: Program) -> bool:
    calls = program.nodes(bound.Call)
    return any(call.method.name == "ToString" and members.is_base(call.receiver) for call in calls)


def _overrides_of_to_string(definition: TypeDefinition) -> list[Member]:
    return [m for t in lineage(definition) for m in t.named("ToString") if m.overrides]


def own_name(ctx: Context, definition: TypeDefinition, this: core.Expr) -> core.Expr:
    """What `object.ToString` gives."""
    subtypes = ctx.fact(Hierarchy).subtypes(definition)
    if len(subtypes) == 1:
        return reflection.full_name(ctx, types.own_type(definition))
    ctx.plan(reflection.NamesRead).full.update(subtypes)
    return py("type({this}).__qualname__", this=this)


def _data_text(ctx: Context, definition: TypeDefinition) -> core.Expr:
    this = bound.This(type=types.own_type(definition))
    printers = [m for t in lineage(definition) for m in t.named("PrintMembers")]
    if printers:
        return _text_by_printer(ctx, definition, this, printers[0])
    parts = [_literal("{" if definition.is_anonymous else f"{definition.name} {{")]
    for index, member in enumerate(printed_members(definition)):
        parts.append(_literal(f"{',' if index else ''} {member.name} = "))
        parts.append(bound.Hole(_access(this, member), type=types.STRING))
    return ctx.value(bound.Interpolated([*parts, _literal(" }")], type=types.STRING))


def _text_by_printer(
    ctx: Context, definition: TypeDefinition, this: bound.This, printer: Member
) -> core.Expr:
    """The members that derived records add come after what the printer has written."""
    steps: list[core.Stmt] = []
    builder = build.hold(py("StringIO()"), "builder", steps)
    name = ctx.plan(Names).of(printer)
    printed = build.method(ctx.value(this), name, builder, effect=core.Effect.WRITES)
    covered = list(lineage(printer.owner or definition))
    added: list[bound.Expr] = []
    for member in printed_members(definition):
        if member.owner not in covered:
            added.append(_literal(f"{', ' if added else ''}{member.name} = "))
            added.append(bound.Hole(_access(this, member), type=types.STRING))
    gap = core.Conditional(printed, build.constant(", " if added else " "), build.constant(""))
    values = [build.method(clone(builder), "getvalue"), build.hold(gap, "gap", steps)]
    ending = bound.Interpolated([*added, _literal(" }" if added else "}")], type=types.STRING)
    parts = [build.constant(f"{definition.name} {{ "), *map(core.Formatted, values)]
    return build.sequence(steps, fstrings.join([*parts, *fstrings.pieces_of(ctx.value(ending))]))


def _literal(text: str) -> bound.Expr:
    return bound.Literal(type=types.STRING, constant=text)


def _access(this: bound.This, member: Field | Property) -> bound.Expr:
    owner = types.instances_of(this.type, owner_of(member))[0]
    type_ = types.substitute(member.type, owner.substitution)
    if isinstance(member, Field):
        return bound.FieldAccess(this, member, owner, type=type_)
    return bound.PropertyAccess(this, member, owner, type=type_)
