"""Conversions to and from `object`, interfaces, derived classes and `dynamic`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.control.handlers import Handlers
from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.members.hierarchy import lineage
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.proofs.run_time_types import RunTimeTypes
from unsharp.flow.reification.boxes import Boxes, bare_type, is_enum
from unsharp.flow.reification.erasure import Erasure
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.storage.captures import is_stored_to
from unsharp.flow.values.places import is_same_place
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import (
    copies,
    enums,
    exceptions,
    hints,
    literals,
    reflection,
    stand_ins,
    type_tests,
)
from unsharp.model import bound, types
from unsharp.model.enum_calls import untyped_enum
from unsharp.model.program import Program
from unsharp.model.symbols import TypeKind
from unsharp.model.types import Type

_BARE_CLASSES: dict[Type | None, str] = {
    types.INT: "int",
    types.DOUBLE: "float",
    types.STRING: "str",
}


def box_class(ctx: Context, type_: Type) -> core.Expr | None:
    """The class of a number, a character or a string while it is held as an `object`."""
    is_tagged = type_ != bare_type(type_) and ctx.fact(Boxes).is_tagged(type_)
    if isinstance(type_, types.NamedType) and is_tagged:
        return build.known(type_.definition.name)
    name = _BARE_CLASSES.get(bare_type(type_))
    return build.known(name) if name else None


def _through(class_: core.Expr, value: core.Expr, type_: Type) -> core.Expr:
    if isinstance(type_, types.NullableType):
        return py("None if {value} is None else {kind}({value})", value=value, kind=class_)
    return core.Call(class_, [value], core.Effect.NONE)


def box(ctx: Context, expr: bound.Convert) -> core.Expr:
    type_ = expr.operand.type
    value = tagged(ctx, copies.stored_value(ctx, expr.operand), type_)
    is_new = bare_type(types.without_nullable(type_)) or isinstance(expr.operand, bound.New)
    return new_box(ctx, value, type_) if ctx.fact(Boxes).has_identity and not is_new else value


def new_box(ctx: Context, value: core.Expr, type_: Type) -> core.Expr:
    """Each boxing of a value makes an object of its own."""
    possible = map(types.without_nullable, ctx.fact(TypeArguments).possible(type_))
    values = [t for t in possible if types.is_value_type(t) and not is_enum(t) and t != types.BOOL]
    structs = dict.fromkeys(filter(None, map(types.user_definition, values)))
    classes = reflection.struct_classes(ctx, structs)
    return build.call("new_box", value, *classes) if values else value


def tagged(ctx: Context, value: core.Expr, type_: Type) -> core.Expr:
    """The value as an `object` holds it."""
    plain, boxes = types.without_nullable(type_), ctx.fact(Boxes)
    if isinstance(plain, types.TypeParameter):
        given = ctx.fact(TypeArguments).of(plain)
        if any(boxes.is_tagged(argument) and argument != bare_type(argument) for argument in given):
            value = build.call("boxed_as", value, reflection.type_object(ctx, plain))
        if any(map(ctx.fact(Erasure).is_recorded, given)):
            value = build.call("held_as", value, reflection.full_name(ctx, plain))
        return value
    if is_enum(plain) and enums.is_numbered(definition := enums.definition_of(plain)):
        return _through(stand_ins.enum_class(ctx, definition), value, type_)
    if isinstance(plain, types.NamedType) and boxes.is_tagged(plain):
        return _through(build.known(plain.definition.name), value, type_)
    return value


def printable(ctx: Context, value: core.Expr, type_: Type) -> core.Expr:
    """A `float` prints fewer digits than a `double`, also as the value of a type parameter."""
    given = ctx.fact(TypeArguments).of(type_) if isinstance(type_, types.TypeParameter) else []
    return tagged(ctx, value, type_) if types.FLOAT in given else value


def unboxed(ctx: Context, value: core.Expr, type_: Type) -> core.Expr:
    """Without its tag, which would be wrong once the value is converted."""
    plain = types.without_nullable(type_)
    if not ctx.fact(Boxes).must_shed_tag(plain):
        return value
    return _through(build.known(_BARE_CLASSES[bare_type(plain)]), value, type_)


def cast(ctx: Context, expr: bound.Convert) -> core.Expr:
    value, target = ctx.value(expr.operand), expr.type
    if (enum := untyped_enum(expr.operand)) and (known := _of_enum(ctx, value, enum, target)):
        return known
    plain = types.without_nullable(target)
    failures = ["System.InvalidCastException"]
    if not types.can_be_null(target):
        failures.append("System.NullReferenceException")
    if not (_cannot_fail(ctx, expr) or _fails_alike(ctx, expr)):
        if not exceptions.may_skip_check(ctx, expr, *failures):
            return unboxed(ctx, _checked(ctx, value, target), target)
        if is_enum(plain) or (types.is_integer(plain) and _holds_enums(ctx)):
            return _between_enum_and_number(ctx, value, target)
    if not (_keeps_its_type(expr.operand) or _is_narrowed(ctx, expr)):
        value = build.call("cast", hints.hint(ctx, target), value, effect=core.Effect.NONE)
    return unboxed(ctx, value, target)


def _cannot_fail(ctx: Context, expr: bound.Convert) -> bool:
    if not ctx.fact(RunTimeTypes).is_surely(expr.operand, expr.type):
        return False
    return types.can_be_null(expr.type) or ctx.fact(Nullness).is_never_null(expr.operand)


def _is_narrowed(ctx: Context, expr: bound.Convert) -> bool:
    """Behind `x is T`, a type checker needs no `cast` either."""

    def is_its_test(condition: bound.Expr, outcome: bool) -> bool:
        match condition:
            case bound.Is(tested, bound.ObjectPattern(type_)):
                return outcome and type_ == expr.type and is_same_place(tested, expr.operand)
        return False

    return ctx.fact(Ssa).has_passed(expr.operand, is_its_test)


def _fails_alike(ctx: Context, expr: bound.Convert) -> bool:
    """`((Leaf)node).Size` raises by itself, if only a `Leaf` has a `size`."""
    match user := ctx.program.parent(expr):
        case bound.FieldAccess(_, member) | bound.PropertyAccess(_, member, _, []):
            is_read = not is_stored_to(ctx.program, user)
        case bound.Call(_, member):
            is_read = member.extends is None
        case _:
            return False
    wanted = types.user_definition(expr.type)
    if not is_read or member.is_library or wanted is None or not ctx.options.exact:
        return False
    arriving = ctx.fact(RunTimeTypes).possible(expr.operand)
    name = ctx.plan(Names).of(member)
    for type_ in arriving or ():
        own = types.user_definition(type_)
        if own is None or ctx.fact(Erasure).accepted(expr.type):
            return False
        bases = [base.definition for base in types.ancestry(own)]
        others = (m for base in bases if not base.is_library for m in base.members)
        others = (other for other in others if not other.name.startswith("."))
        is_closed = lineage(own)[-1].base == types.OBJECT
        if wanted not in bases and (not is_closed or name in map(ctx.plan(Names).of, others)):
            return False
    is_open = arriving is None or name.startswith("__")
    return not is_open and exceptions.may_leave_to_python(ctx, expr, "System.InvalidCastException")


def _of_enum(ctx: Context, value: core.Expr, enum: Type, target: Type) -> core.Expr | None:
    """A cast of one value, or of the array of values, that is known to be of this enum."""
    number = enums.definition_of(enum).enum_underlying
    if target == number:
        return enums.to_number(ctx, value, enum)
    if isinstance(target, types.ArrayType) and target.element == number:
        return py('[getattr(member, "value", member) for member in {values}]', values=value)
    return value if target == enum else None


def _checked(ctx: Context, value: core.Expr, target: Type) -> core.Expr:
    plain = types.without_nullable(target)
    names = ctx.fact(Erasure).accepted(plain)
    if "Message" in ctx.fact(Handlers).members_used:
        ctx.plan(reflection.NamesRead).full.update(ctx.program.types)
        is_interface = types.kind_of(plain) is TypeKind.INTERFACE
        if is_interface and not (
            names or types.user_definition(plain) or ctx.fact(Erasure).recording
        ):
            names = [plain]
    function = "checked_cast" if types.can_be_null(target) else "unbox"
    spelled = (reflection.full_name(ctx, name) for name in names)
    alike = _same_size(ctx, plain)
    return build.call(function, value, type_tests.tested_class(ctx, plain), *spelled, *alike)


def _underlying(type_: Type) -> Type:
    return enums.definition_of(type_).enum_underlying or types.INT if is_enum(type_) else type_


def _same_size(ctx: Context, target: Type) -> list[core.Expr]:
    """`alike=[...]`, if an enum could otherwise be unboxed as a number of another size."""
    if not types.is_integer(_underlying(target)):
        return []
    held = (t for t in ctx.fact(Boxes).held if types.is_integer(_underlying(t)))
    rivals = [t for t in held if t != target and (is_enum(t) or is_enum(target))]
    alike = [t for t in rivals if _underlying(t) == _underlying(target)]
    if alike == rivals:
        return []
    classes = (type_tests.tested_class(ctx, type_) for type_ in alike)
    return [core.Keyword("alike", build.display("list", *classes))]


def _keeps_its_type(value: bound.Expr) -> bool:
    """Python's copies keep their static type, and so does the list of an enum's members."""
    if not (isinstance(value, bound.Call) and value.method.is_library):
        return False
    return "Clone" in value.method.name or value.method.name == "GetValues"


def _holds_enums(ctx: Context) -> bool:
    return any(map(is_enum, ctx.fact(Boxes).held))


def _between_enum_and_number(ctx: Context, value: core.Expr, target: Type) -> core.Expr:
    """An enum and its underlying type unbox as each other."""
    plain = types.without_nullable(target)
    if plain is not target:
        return value
    if is_enum(plain):
        return enums.from_number(ctx, value, plain)
    return py('int(getattr({value}, "value", {value}))', value=value)


def from_untyped(ctx: Context, expr: bound.Convert) -> core.Expr:
    """From `dynamic`, or from a type that is not declared."""
    value, target = ctx.value(expr.operand), expr.type
    is_dynamic = expr.kind is bound.ConversionKind.DYNAMIC
    if not (is_dynamic or expr.is_explicit):
        return value
    if is_dynamic and _is_bound_late(ctx, expr):
        options = [core.Keyword("explicit", build.constant(True))] * expr.is_explicit
        return build.call("from_dynamic", value, reflection.type_object(ctx, target), *options)
    if target == types.DECIMAL:
        return py("{kind}(str({value}))", kind=literals.decimal_class(ctx), value=value)
    if types.is_floating(target):
        return build.call("float32" if target == types.FLOAT else "float", value)
    if types.is_integer(target) and expr.is_explicit:
        return build.call("int", value)
    return value


def _is_bound_late(ctx: Context, expr: bound.Convert) -> bool:
    """Whether .NET checks the value's type. For a library call, that picks an overload instead."""
    if not (bare_type(expr.type) or expr.type == types.DECIMAL) or ctx.fact(_declares_conversions):
        return False
    parent = ctx.program.parent(expr)
    call = ctx.program.parent(parent) if isinstance(parent, bound.Argument) else None
    is_overloaded = isinstance(call, bound.Call) and call.method.is_library
    return not is_overloaded and not ctx.may_assume(Assumption.NO_PROVOKED_EXCEPTION)


def _declares_conversions(program: Program) -> bool:
    return any(t.named("op_Implicit") or t.named("op_Explicit") for t in program.types)
