"""Uses of the input's own fields, properties, methods, constructors and operators."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.hierarchy import Hierarchy, owner_of
from unsharp.flow.members.member_uses import Access, MemberUses, is_constant
from unsharp.flow.storage.captures import Captures
from unsharp.flow.storage.effects import Effects
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.expressions.invocation import arguments
from unsharp.lowering.expressions.storage import static_members
from unsharp.lowering.plans import constructor_plan, forms, layout, operators, statics
from unsharp.lowering.plans.argument_forms import ArgumentForm
from unsharp.lowering.plans.forms import Form, Forms
from unsharp.lowering.plans.names import Names
from unsharp.lowering.plans.overload_sets import OverloadSets
from unsharp.lowering.plans.slots import Slots
from unsharp.lowering.values import copies, defaults, enums, generics, hints, literals
from unsharp.lowering.values.text import nulls
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.symbols import (
    Event,
    Field,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeKind,
    Variable,
)
from unsharp.model.types import NamedType, Type, TypeParameter
from unsharp.tree import clone

# Not `hash`, which turns -1 into -2.
_DUNDER_FUNCTIONS = {"__str__": "str", "__iter__": "iter"}
_OF_RECORDS = {"ToString": "__str__", "Equals": "__eq__", "GetHashCode": "__hash__"}


@value_rule(bound.This)
def _this(ctx: Context, expr: bound.This) -> core.Expr:
    if ctx.frame.this is None:
        return core.FreeName("self")
    is_unbound = isinstance(ctx.program.parent(expr), bound.UnboundMember | bound.UnboundCall)
    return super_object(ctx) if expr.is_base and is_unbound else clone(ctx.frame.this)


def is_base(receiver: bound.Expr | None) -> bool:
    return isinstance(receiver, bound.This) and receiver.is_base


def super_object(ctx: Context) -> core.Expr:
    """Python's bare `super()` works only in a method's own scope."""
    frame = ctx.frame
    assert frame.owner is not None
    assert frame.this is not None
    is_inner = frame.method is None or frame.method.enclosing is not None
    is_self = isinstance(frame.this, core.Name) and frame.this.variable.name == "self"
    given = [layout.class_name(ctx, frame.owner), clone(frame.this)]
    return build.call("super", *(given if is_inner or not is_self else ()), effect=Effect.NONE)


def _function(
    ctx: Context, receiver: bound.Expr | None, member: Member, owner: Type | None, name: str
) -> core.Expr:
    """A method, as it is reached through its object, its class or its module."""
    definition = owner_of(member)
    if layout.is_dissolved(ctx, definition):
        return core.Name(ctx.plan(Names).variable(definition, name))
    if receiver is not None:
        holder = super_object(ctx) if is_base(receiver) else copies.receiver(ctx, receiver, member)
    elif isinstance(owner, TypeParameter):
        holder = generics.passed(ctx, owner, generics.Need.TYPE)
    elif ctx.frame.this and _is_reached_through_self(ctx, member, name):
        holder = clone(ctx.frame.this)
    else:
        holder = layout.class_name(ctx, definition)
    return core.Attribute(holder, name, Effect.NONE)


def _is_reached_through_self(ctx: Context, member: Member, name: str) -> bool:
    """Whether `self` finds a static method of the class: no subclass may hide it."""
    method, owner = ctx.frame.method, owner_of(member)
    if (
        method is None
        or ctx.frame.owner is not owner
        or _is_in_constructor(ctx)
        or owner.kind is TypeKind.INTERFACE
    ):
        return False
    subtypes = ctx.fact(Hierarchy).subtypes(owner)
    is_hidden = any(ctx.plan(Names).is_taken(t, name) for t in subtypes if t is not owner)
    return not is_hidden and method.enclosing is None and not member.name.startswith("op_")


def _type_arguments(owner: Type | None, own: tuple[Type, ...] = ()) -> tuple[Type, ...]:
    return (*owner.arguments, *own) if isinstance(owner, NamedType) else own


def _storage(ctx: Context, access: Access) -> core.Expr:
    member: Member = access.member
    member = ctx.plan(Names).backed.get(member) or ctx.plan(Forms).wrapped.get(member, member)
    name = ctx.plan(Names).storage(member)
    if access.receiver is None or layout.is_dissolved(ctx, member.owner):
        return static_members.place(ctx, member, access.owner)
    is_fixed = (
        "readonly" in member.modifiers
        or (isinstance(member, Property) and not member.setter)
        or (member is access.member and ctx.fact(MemberUses).is_settled_once_built(member))
    )
    is_settled = (
        is_fixed
        and not _is_in_constructor(ctx)
        and not copies.needs_copy(ctx, access.receiver.type)
    )
    effect = Effect.NONE if is_settled else Effect.READS
    is_own = isinstance(access.receiver, bound.This)
    return core.Attribute(ctx.value(access.receiver), name, effect, is_own)


def _is_in_constructor(ctx: Context) -> bool:
    method = ctx.frame.method
    return method is None or method.kind is MethodKind.CONSTRUCTOR or "init" in method.modifiers


def read(ctx: Context, access: Access) -> core.Expr:
    member = access.member
    if isinstance(member, Field) and owner_of(member).kind is TypeKind.ENUM:
        return enums.named_member(ctx, member)
    if is_constant(member) and statics.is_named_too_early(ctx, access):
        return literals.literal(ctx, access.constant, access.type)
    form = forms.form_of(ctx, member)
    if form is Form.ATTRIBUTE or not isinstance(access, bound.PropertyAccess):
        return _storage(ctx, access)
    getter = _accessor(access.member, is_setter=False)
    assert getter is not None
    name = ctx.plan(Names).of(member)
    if form is Form.METHODS or (form is Form.SUBSCRIPT and is_base(access.receiver)):
        if form is Form.SUBSCRIPT:
            return build.method(super_object(ctx), name, _index(ctx, access), effect=Effect.WRITES)
        function = _function(ctx, access.receiver, member, access.owner, name)
        return arguments.call(
            ctx, function, getter, access.arguments, _type_arguments(access.owner)
        )
    assert access.receiver is not None
    effect = _effect(ctx, getter)
    if form is Form.SUBSCRIPT:
        holder = copies.receiver(ctx, access.receiver, member)
        return core.Subscript(holder, _index(ctx, access), effect)
    attribute = _function(ctx, access.receiver, member, access.owner, name)
    assert isinstance(attribute, core.Attribute)
    attribute.effect = effect
    return attribute


def gives_what_was_stored(ctx: Context, place: bound.Expr) -> bool:
    """An accessor with a body may change the value on its way in or out."""
    if not isinstance(place, bound.PropertyAccess) or place.member.is_library:
        return True
    concrete = (m for m in ctx.fact(Hierarchy).targets(place.member) if not forms.is_abstract(m))
    return all(m in ctx.plan(Forms).wrapped or getattr(m, "is_auto", False) for m in concrete)


def _accessor(member: Property, *, is_setter: bool) -> Method | None:
    """An override may leave one of its accessors to its base."""
    accessor = member.setter if is_setter else member.getter
    if accessor is None and isinstance(member.overrides, Property):
        return _accessor(member.overrides, is_setter=is_setter)
    return accessor


def _effect(ctx: Context, method: Method) -> Effect:
    return max(Effect(ctx.fact(Effects).of(method)), Effect.READS)


def _index(ctx: Context, access: bound.PropertyAccess) -> core.Expr:
    statements: list[core.Stmt] = []
    given = {a.parameter.name: copies.stored_value(ctx, a.value) for a in access.arguments}
    order = [parameter.name for parameter in access.member.parameters]
    if list(given) != order and set(given) == set(order):
        given = {
            name: build.hold(value, ctx.spell(name), statements) for name, value in given.items()
        }
        given = {name: given[name] for name in order}
    values = list(given.values())
    return build.sequence(
        statements, values[0] if len(values) == 1 else build.display("tuple", *values)
    )


def store(ctx: Context, access: Access, value: core.Expr) -> list[core.Stmt]:
    member = access.member
    form = forms.form_of(ctx, member)
    if form is Form.ATTRIBUTE or not isinstance(access, bound.PropertyAccess):
        return [build.assign(_storage(ctx, access), value)]
    setter = _accessor(access.member, is_setter=True)
    if setter is None:
        return [build.assign(_storage(ctx, access), value)]
    names = ctx.plan(Names)
    if form is Form.METHODS:
        function = _function(
            ctx, access.receiver, member, access.owner, names.accessor(member, "set")
        )
        given = [
            *access.arguments,
            bound.Argument(ready(value, access.type), setter.parameters[-1]),
        ]
        return build.evaluate(
            arguments.call(ctx, function, setter, given, _type_arguments(access.owner))
        )
    if is_base(access.receiver):
        return [core.Evaluate(_store_in_base(ctx, access, value))]
    assert access.receiver is not None
    holder = ctx.value(access.receiver)
    if form is Form.SUBSCRIPT:
        return [build.assign(core.Subscript(holder, _index(ctx, access), Effect.WRITES), value)]
    return [build.assign(core.Attribute(holder, names.of(member), Effect.WRITES), value)]


def _store_in_base(ctx: Context, access: bound.PropertyAccess, value: core.Expr) -> core.Expr:
    if access.arguments:
        given = [_index(ctx, access), value]
        return build.method(super_object(ctx), "__setitem__", *given, effect=Effect.WRITES)
    assert access.receiver is not None
    base = layout.class_name(ctx, owner_of(access.member))
    descriptor = core.Attribute(base, ctx.plan(Names).of(access.member), Effect.NONE)
    return build.method(descriptor, "fset", ctx.value(access.receiver), value, effect=Effect.WRITES)


def subscribe(ctx: Context, change: bound.CompoundAssign) -> core.Expr | None:
    """`+=` or `-=` as a call, if the event has accessors."""
    target, combined = change.target, change.value
    if not (isinstance(target, bound.FieldAccess) and isinstance(target.member, Event)):
        return None
    if target.member.is_library or forms.form_of(ctx, target.member) is not Form.METHODS:
        return None
    while isinstance(combined, bound.Convert):
        combined = combined.operand
    assert isinstance(combined, bound.Binary)
    name = ctx.plan(Names).accessor(target.member, "add" if change.operator == "+" else "remove")
    function = _function(ctx, target.receiver, target.member, target.owner, name)
    return core.Call(function, [ctx.value(combined.right)])


def invoke(ctx: Context, call: bound.Call) -> core.Expr:
    method, receiver = call.method, call.receiver
    if forms.is_left_out(method):
        return build.constant(None)

    receiver = receiver and nulls.checked_receiver(ctx, call, method, receiver)
    is_made = method.is_implicit and method.body is None and method.name in _OF_RECORDS
    name = _OF_RECORDS[method.name] if is_made else ctx.plan(Names).of(method)
    if receiver and not is_base(receiver) and not call.arguments and name in _DUNDER_FUNCTIONS:
        effect = Effect.READS if is_made else _effect(ctx, method)
        return build.call(_DUNDER_FUNCTIONS[name], ctx.value(receiver), effect=effect)
    # With several overrides, Python would ask the operand of the more derived class first.
    is_only_equals = name == "__eq__" and len(ctx.fact(Slots).of(method)) == 1
    if receiver and not is_base(receiver) and is_only_equals:
        operands = [ctx.value(receiver), ctx.value(unconverted(call.arguments[0].value))]
        return core.Compare(operands, ["=="], True, Effect.READS)
    function = _function(ctx, receiver, method, call.owner, name)
    given = _type_arguments(call.owner, call.type_arguments)
    is_near = is_base(receiver) or ctx.frame.owner is method.owner
    form = None if is_near else shared_form(ctx, method, call.arguments)
    if form and isinstance(function, core.Attribute):
        function.name = ctx.plan(Names).shared(method)
    is_spread = bool(form and form.rest)
    return arguments.call(ctx, function, method, call.arguments, given, is_spread)


def shared_form(ctx: Context, method: Method, given: list[bound.Argument]) -> ArgumentForm | None:
    """How a call goes through the name that overloads share, if it can."""
    sets = ctx.plan(OverloadSets)
    form = sets.route(method, given)
    rivals = (m for found in (sets.of[form.method] if form else ()) for m in found.methods)
    return None if any(generics.takes_type_arguments(ctx, rival) for rival in rivals) else form


def method_value(ctx: Context, group: bound.MethodGroup) -> core.Expr:
    method, receiver = group.method, group.receiver
    fixed = generics.type_arguments(ctx, method, _type_arguments(group.owner, group.type_arguments))
    if receiver and not is_base(receiver):
        receiver = ready(copies.stored_value(ctx, receiver), receiver.type)
    if receiver and method.is_static:
        fixed.append(ctx.value(receiver))
        receiver = None
    function = _function(ctx, receiver, method, group.owner, ctx.plan(Names).of(method))
    if len(fixed) == 1 and group.receiver and types.user_definition(group.receiver.type):
        # Unlike partials, two of these are equal, so a handler can be removed again.
        return build.call("MethodType", function, *fixed, effect=Effect.NONE)
    return build.call("partial", function, *fixed, effect=Effect.NONE) if fixed else function


def construct(ctx: Context, new: bound.New) -> core.Expr:
    if isinstance(new.type, TypeParameter):
        return core.Call(generics.passed(ctx, new.type, generics.Need.NEW), [])
    if new.constructor is None or not isinstance(new.type, NamedType):
        return defaults.default_value(ctx, new.type)
    function: core.Expr = layout.class_name(ctx, new.type.definition)
    form = shared_form(ctx, new.constructor, new.arguments)
    if not form and (factory := constructor_plan.factory_name(ctx, new.constructor)):
        function = core.Attribute(function, factory, Effect.NONE)
    elif _hides_type_arguments(ctx, new):
        function = hints.hint(ctx, new.type)
    given, is_spread = new.type.arguments, bool(form and form.rest)
    return arguments.call(ctx, function, new.constructor, new.arguments, given, is_spread)


def _hides_type_arguments(ctx: Context, new: bound.New) -> bool:
    """At the head of a chain of calls, no variable's hint says what `Builder()` builds."""
    user = ctx.program.parent(new)
    if not (isinstance(user, bound.Call) and user.receiver is new) or new.arguments:
        return False
    given = _type_arguments(new.type)
    are_plain = all(isinstance(type_, NamedType) and not type_.arguments for type_ in given)
    definition = types.user_definition(new.type)
    if definition is None or generics.hidden_of_type(ctx, definition):
        return False
    return bool(given) and are_plain and definition.kind is TypeKind.CLASS


def operator(
    ctx: Context, node: bound.Expr, method: Method, operands: list[bound.Expr]
) -> core.Expr:
    if operators.is_plain_equality(ctx, method) and _may_use_eq(ctx, method):
        return _equality(ctx, operators.EQUALITY[method.name], operands)
    name = ctx.plan(Names).of(method)
    receiver = operators.receiver_of(ctx, method)
    if receiver is None:
        given = [bound.Argument(*pair) for pair in zip(operands, method.parameters, strict=True)]
        owners = (t for t in (*(o.type for o in operands), node.type) if isinstance(t, NamedType))
        owner = next((t for t in owners if t.definition is method.owner), None)
        function = _function(ctx, None, method, owner, name)
        return arguments.call(ctx, function, method, given, _type_arguments(owner))
    values = [
        copies.stored_value(ctx, operand)
        if copies.is_mutated(ctx, parameter)
        else ctx.value(operand)
        for operand, parameter in zip(operands, method.parameters, strict=True)
    ]
    effect = Effect(ctx.fact(Effects).of(method))
    if receiver is method.parameters[0] and operators.may_lack_receiver(ctx, method, operands[0]):
        unbound = core.Attribute(layout.class_name(ctx, owner_of(method)), name, Effect.NONE)
        return core.Call(unbound, values, effect)
    if name.startswith("__"):
        return _with_symbol(method, values, effect)
    statements: list[core.Stmt] = []
    if receiver is not method.parameters[0]:
        first = ctx.spell(method.parameters[0].name)
        values = [values[1], build.reusable(values[0], first, statements)]
    return build.sequence(statements, build.method(values[0], name, *values[1:], effect=effect))


def _may_use_eq(ctx: Context, method: Method) -> bool:
    """Not inside an `Equals` that leans on this very operator."""
    user = ctx.frame.method
    is_in_equals = user is not None and user.owner is method.owner and user.name == "Equals"
    return not is_in_equals or operators.is_needless(ctx, method)


def _equality(ctx: Context, symbol: str, operands: list[bound.Expr]) -> core.Expr:
    values = [ctx.value(operand) for operand in operands if not bound.is_null(operand)]
    if len(values) == 1:
        return build.is_none(values[0]) if symbol == "==" else build.is_not_none(values[0])
    return core.Compare(values or [build.constant(None)] * 2, [symbol], True, Effect.READS)


def _with_symbol(method: Method, values: list[core.Expr], effect: Effect) -> core.Expr:
    if method.name in operators.ORDERING:
        return core.Compare(values, [operators.ORDERING[method.name][0]], False, effect)
    if method.name in operators.EQUALITY:
        return core.Compare(values, [operators.EQUALITY[method.name]], False, effect)
    if method.name in operators.UNARY:
        return core.Unary(operators.UNARY[method.name][0], values[0])
    return core.Binary(values[0], operators.BINARY[method.name][0], values[1], effect)


def captured(ctx: Context, variable: Variable) -> core.Expr | None:
    """The attribute that stands for a primary constructor's parameter, outside the constructor."""
    constructor = variable.function
    if not (isinstance(variable, Parameter) and constructor and constructor.is_primary):
        return None
    name = constructor_plan.captured_parameters(ctx, owner_of(constructor)).get(variable)
    if name is None or ctx.frame.this is None:
        return None
    is_fixed = not ctx.fact(Captures).is_reassigned(variable)
    if is_fixed and ctx.frame.method is constructor:
        return None
    return core.Attribute(clone(ctx.frame.this), name, Effect.NONE if is_fixed else Effect.READS)


def positional(method: Method) -> list[Property | Field] | None:
    """What the `Deconstruct` that the compiler gives a record reads."""
    if not (method.is_implicit and method.name == "Deconstruct"):
        return None
    owners = [type_.definition for type_ in types.ancestry(owner_of(method))]
    found = [[m for owner in owners for m in owner.named(p.name)][:1] for p in method.parameters]
    return [m for named in found for m in named if isinstance(m, Property | Field)]
