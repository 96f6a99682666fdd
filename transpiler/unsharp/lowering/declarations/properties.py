"""Properties, indexers and events that are more than an attribute."""

from __future__ import annotations

from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.hierarchy import owner_of
from unsharp.flow.members.member_uses import has_storage
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import data_classes, field_values, methods
from unsharp.lowering.plans import docstrings, forms, generated
from unsharp.lowering.plans.forms import Form
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import hints
from unsharp.model import bound
from unsharp.model.symbols import (
    Event,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
)
from unsharp.model.types import VOID, own_type


def lower_property(ctx: Context, member: Property | Event) -> list[core.Stmt]:
    if member in ctx.plan(Names).superseded:
        return docstrings.described(ctx, member, list)
    if forms.form_of(ctx, member) is Form.CONSTANT:
        return docstrings.described(ctx, member, partial(_class_attribute, ctx, member))
    if forms.form_of(ctx, member) is not Form.ATTRIBUTE:
        if isinstance(member, Event):
            return docstrings.described(ctx, member, partial(_event_accessors, ctx, member))
        return docstrings.described(ctx, member, partial(_accessors, ctx, member))
    if not forms.is_abstract(member):
        return [] if has_storage(member) else docstrings.described(ctx, member, list)
    if data_classes.is_dataclass(ctx, owner_of(member)) and not member.is_static:
        return docstrings.described(ctx, member, list)  # An annotation would make it a field.
    target = core.Name(core.Variable(ctx.plan(Names).of(member)))
    hint = field_values.declared_hint(ctx, member)
    if member.is_static:
        hint = hints.subscript(build.known("ClassVar"), hint)
    return docstrings.described(ctx, member, lambda: [core.Assign([target], None, hint)])


def _class_attribute(ctx: Context, member: Member) -> list[core.Stmt]:
    value, owner = forms.constant_result(member), owner_of(member)
    assert value is not None
    with ctx.inside(owner, None, None):
        lowered = methods.constant_in_class_body(ctx, value, owner)
    return [build.assign(core.Name(core.Variable(ctx.plan(Names).of(member))), lowered)]


def _accessors(ctx: Context, member: Property) -> list[core.Stmt]:
    """Python replaces both accessors at once, so an override passes on the one that it lacks."""
    owner = owner_of(member)
    own = bound.This(type=own_type(owner))
    parts = []
    for accessor, inherited in zip((member.getter, member.setter), _inherited(member), strict=True):
        if accessor is None and inherited and isinstance(member.overrides, Property):
            base = bound.This(True, type=own.type)
            accessor = _forwarding(member, inherited.name, base, member.overrides)
        elif accessor and accessor.body is None and not forms.is_abstract(member):
            accessor = _automatic(ctx, member, accessor, own)
        parts.append(accessor)
    return _functions(ctx, member, parts[0], parts[1])


def forwarding_property(
    ctx: Context, owner: TypeDefinition, wanted: Property, given: Property
) -> list[core.Stmt]:
    """An interface's property under its own name, for a class that calls it otherwise."""
    this = bound.This(type=own_type(owner))
    getter, setter = (
        accessor and _forwarding(given, accessor.name, this, given)
        for accessor in (wanted.getter, wanted.setter)
    )
    return _functions(ctx, given, getter, setter, named_as=wanted)


def _inherited(member: Property) -> tuple[Method | None, Method | None]:
    getter = setter = None
    while isinstance(member.overrides, Property):
        member = member.overrides
        if not forms.is_abstract(member):
            getter, setter = getter or member.getter, setter or member.setter
    return getter, setter


def _forwarding(member: Property, kind: str, receiver: bound.Expr, target: Property) -> Method:
    indices = [
        bound.Argument(bound.VariableUse(own, type=own.type), theirs)
        for own, theirs in zip(member.parameters, target.parameters, strict=True)
    ]
    access = bound.PropertyAccess(
        receiver, target, own_type(owner_of(target)), indices, type=member.type
    )
    return _accessor_of(member, kind, access)


def _automatic(ctx: Context, member: Property, accessor: Method, this: bound.Expr) -> Method:
    storage = ctx.plan(Names).backing_field(member)
    access = bound.FieldAccess(
        None if member.is_static else this, storage, this.type, type=member.type
    )
    return _accessor_of(member, accessor.name, access)


def _accessor_of(member: Property, kind: str, place: bound.Expr) -> Method:
    """An accessor that reads or assigns a place."""
    accessor = Method(kind, member.type if kind == "get" else VOID, kind=MethodKind.ACCESSOR)
    accessor.owner, accessor.associated, accessor.modifiers = member.owner, member, member.modifiers
    accessor.parameters = list(member.parameters)
    statement: bound.Stmt = bound.Return(place)
    if kind != "get":
        value = Parameter("value", member.type, function=accessor)
        accessor.parameters.append(value)
        statement = bound.Evaluate(
            bound.Assign(place, bound.VariableUse(value, type=value.type), type=value.type)
        )
    accessor.body = bound.Block([statement])
    return accessor


def _functions(
    ctx: Context,
    member: Property,
    getter: Method | None,
    setter: Method | None,
    named_as: Property | None = None,
) -> list[core.Stmt]:
    named, names = named_as or member, ctx.plan(Names)
    name, form = names.of(named), forms.form_of(ctx, named)
    functions: list[core.Stmt] = []
    for accessor in filter(None, (getter, setter)):
        spelling = name
        if accessor is setter and form in (Form.METHODS, Form.SUBSCRIPT):
            spelling = names.accessor(named, "set") if form is Form.METHODS else "__setitem__"
        function = methods.member_function(ctx, member, accessor, spelling)
        if form is Form.SUBSCRIPT:
            _take_one_key(function, len(member.parameters))
        elif form is not Form.METHODS and accessor is getter:
            function.decorators.insert(0, build.known("property"))
        elif form is not Form.METHODS:
            first = functions[0]
            assert isinstance(first, core.Function)
            function.variable = first.variable
            function.decorators.insert(
                0, core.Attribute(core.Name(first.variable), "setter", Effect.NONE)
            )
        functions += docstrings.described(ctx, accessor, partial(list, [function]))
    return functions


def _take_one_key(function: core.Function, count: int) -> None:
    """`grid[row, column]` passes one tuple."""
    if count > 1:
        indices = function.parameters[1 : count + 1]
        hint = hints.subscript(build.known("tuple"), *(p.hint for p in indices if p.hint))
        key = generated.parameter("key", hint)
        function.parameters[1 : count + 1] = [key]
        if not any(
            isinstance(d, core.Global) and d.name == "abstractmethod" for d in function.decorators
        ):
            targets = build.display("tuple", *(core.Name(p.variable) for p in indices))
            function.body.insert(0, build.assign(targets, core.Name(key.variable)))


def _event_accessors(ctx: Context, event: Event) -> list[core.Stmt]:
    functions: list[core.Stmt] = []
    for verb, accessor in (("add", event.adder), ("remove", event.remover)):
        accessor = accessor or _event_accessor(event, verb)
        name = ctx.plan(Names).accessor(event, verb)
        functions.append(methods.member_function(ctx, event, accessor, name))
    return functions


def forwarding_event(ctx: Context, wanted: Event, given: Event) -> list[core.Stmt]:
    """An interface's accessors under their own names, for a class that has its event otherwise."""
    functions: list[core.Stmt] = []
    for verb in ("add", "remove"):
        name = ctx.plan(Names).accessor(wanted, verb)
        accessor = _event_accessor(given, verb, is_forwarding=True)
        functions.append(methods.member_function(ctx, accessor, accessor, name))
    return functions


def _event_accessor(event: Event, verb: str, is_forwarding: bool = False) -> Method:
    """One that changes the event's own field, or else subscribes to the event."""
    accessor = Method(verb, VOID, kind=MethodKind.ACCESSOR, owner=event.owner, associated=event)
    owner, type_, symbol = own_type(owner_of(event)), event.type, "+" if verb == "add" else "-"
    accessor.parameters = [Parameter("value", type_, function=accessor)]
    handler = bound.VariableUse(accessor.parameters[0], type=type_)
    field = bound.FieldAccess(bound.This(type=owner), event, owner, type=type_)
    change: bound.Expr = bound.Assign(
        field, bound.Binary(symbol, field, handler, type=type_), type=type_
    )
    if is_forwarding:
        changed = bound.Binary(symbol, bound.Placeholder(accessor, type=type_), handler, type=type_)
        change = bound.CompoundAssign(field, symbol, accessor, changed, type=type_)
    accessor.body = bound.Block([bound.Evaluate(change)])
    return accessor
