"""The names of a `Type`, and how it compares with others."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.members.hierarchy import Hierarchy, type_parts, user_base
from unsharp.flow.reification.erasure import is_assignable
from unsharp.flow.reification.type_arguments import is_open
from unsharp.library.areas.reflection.questions import instance_of, known_type
from unsharp.library.areas.reflection.tables import ACTIVATOR, DESCRIBES, TYPE
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import generics, reflection
from unsharp.model import bound, types
from unsharp.model.symbols import TypeKind
from unsharp.model.types import Type, TypeParameter

TYPE.add("bool IsInstanceOfType(object o)", "{o} is not None and isinstance({o}, {self})")


@TYPE.rule(
    "bool IsAssignableFrom(Type? c)",
    "bool IsAssignableTo(Type? targetType)",
    "bool IsSubclassOf(Type c)",
)
def _relation(call: LibraryCall) -> core.Expr | str:
    sides = list(call.arguments)[:: -1 if call.member.name == "IsAssignableFrom" else 1]
    narrow, wide = (known_type(call.ctx.program, call.arguments[side]) for side in sides)
    if call.member.name != "IsSubclassOf":
        if narrow and wide and not (is_open(narrow) or is_open(wide)):
            return build.constant(is_assignable(narrow, wide) or wide == types.NullableType(narrow))
        return f"is_subtype({{{sides[0]}}}, {{{sides[1]}}})"
    if wide and types.kind_of(wide) is TypeKind.INTERFACE:
        return "False"
    if narrow and wide:
        return build.constant(narrow != wide and is_assignable(narrow, wide))
    interfaces = [t for t in call.ctx.program.types if t.kind is TypeKind.INTERFACE and not wide]
    classes = (reflection.runtime_class(call.ctx, types.own_type(t)) for t in interfaces)
    call.bind("interfaces", build.display("tuple", *classes))
    return "{self} != {c} and is_subtype({self}, {c})" + " and {c} not in {interfaces}" * bool(
        interfaces
    )


@TYPE.rule(
    "static bool operator ==(Type left, Type right)",
    "static bool operator !=(Type left, Type right)",
)
def _same(call: LibraryCall) -> core.Expr:
    """There is one of each class, but there may be several equal `NamedType`s."""
    left, right = call.value("left"), call.value("right")
    is_class = any(
        isinstance(side, core.Global | core.Constant) or _is_own_class(call.argument(name))
        for name, side in (("left", left), ("right", right))
    )
    asked = [build.is_call(side, "type") for side in (left, right)]
    is_class = is_class or all(asked)
    named = (known_type(call.ctx.program, side) for side in call.arguments.values())
    if any(asked) and any(type_ and type_parts(type_) for type_ in named):
        why = "an object does not know its type arguments"
        interface.may_differ(call.ctx, call.node.span, "this comparison of types", why)
    test = build.compare(left, "is" if is_class else "==", right)
    return test if call.member.name == "op_Equality" else build.negate(test)


def _is_own_class(type_object: bound.Expr) -> bool:
    named = type_object.operand if isinstance(type_object, bound.TypeOf) else None
    definition = named and types.user_definition(named)
    return bool(
        definition and not definition.type_parameters and definition.kind is not TypeKind.DELEGATE
    )


@ACTIVATOR.rule("static T CreateInstance<T>()", changes="world")
def _create(call: LibraryCall) -> core.Expr:
    return generics.new_without_arguments(call.ctx, call.type_argument("T"))


def _known(call: LibraryCall, describe: Callable[[Type], core.Expr]) -> core.Expr | None:
    """The answer, if the type is known before the program runs."""
    subject, instance = call.argument("self"), instance_of(call.argument("self"))
    known = known_type(call.ctx.program, subject)
    known = reflection.exact_type(call.ctx, instance) if instance else known
    if known is None or isinstance(known, TypeParameter):
        return None
    values = {"instance": call.ctx.value(instance)} if instance else {}
    return py("{answer}", **values, answer=describe(known))


@TYPE.rule("string Name { get; }")
def _name(call: LibraryCall) -> core.Expr:
    instance = instance_of(call.argument("self"))
    return _known(call, lambda type_: build.constant(reflection.simple_name(type_))) or (
        reflection.name_of(call.ctx, call.value("self"), instance.type if instance else None)
    )


@TYPE.rule("string FullName { get; }", "override string ToString()")
def _full_name(call: LibraryCall) -> core.Expr:
    ctx, instance = call.ctx, instance_of(call.argument("self"))
    known = known_type(ctx.program, call.arguments["self"])
    if known and types.UNKNOWN in type_parts(known) and call.member.name == "FullName":
        return build.constant(reflection.open_name(known).partition("[")[0])
    among = reflection.possible_classes(ctx, instance.type if instance else None)
    name = _known(call, lambda type_: reflection.full_name(ctx, type_)) or (
        reflection.full_name_of(ctx, call.value("self"), among)
    )
    named = (found.operand for found in ctx.program.nodes(bound.TypeOf))
    opened = [
        reflection.full_name(ctx, t) for t in dict.fromkeys(named) if types.UNKNOWN in type_parts(t)
    ]
    if known or call.member.name != "FullName" or not opened:
        return name
    listed = build.display("tuple", *opened)
    return py(
        "{name}.partition('[')[0] if {name} in {listed} else {name}", name=name, listed=listed
    )


@TYPE.rule("string? Namespace { get; }")
def _namespace(call: LibraryCall) -> core.Expr:
    return py("{name}.partition('[')[0].rpartition('.')[0] or None", name=_full_name(call))


@TYPE.rule("bool IsValueType { get; }")
def _is_value_type(call: LibraryCall) -> core.Expr:
    ctx = call.ctx
    structs = [t for t in ctx.program.types if t.kind is TypeKind.STRUCT]
    classes = reflection.struct_classes(ctx, structs)
    return _known(call, lambda type_: build.constant(types.is_value_type(type_))) or (
        build.call("is_value_type", call.value("self"), *classes)
    )


@TYPE.rule("bool IsEnum { get; }")
def _is_enum(call: LibraryCall) -> core.Expr | str:
    known = _known(call, lambda type_: build.constant(types.kind_of(type_) is TypeKind.ENUM))
    return known or "is_subtype({self}, Enum)"


@TYPE.rule("bool IsArray { get; }")
def _is_array(call: LibraryCall) -> core.Expr:
    known = _known(call, lambda type_: build.constant(isinstance(type_, types.ArrayType)))
    return known or py("{name}.endswith('[]')", name=_full_name(call))


@TYPE.rule("Type? BaseType { get; }", changes="world", calls=DESCRIBES)
def _base_type(call: LibraryCall) -> core.Expr:
    def base(type_: Type) -> core.Expr:
        classes = [t for t in types.supertypes(type_)[1:2] if t.definition.kind is TypeKind.CLASS]
        return reflection.type_object(call.ctx, classes[0]) if classes else build.constant(None)

    instance = instance_of(call.argument("self"))
    own = types.user_definition(instance.type) if instance else None
    if instance and own and own.kind is TypeKind.CLASS:
        subtypes = call.ctx.fact(Hierarchy).subtypes(own)
        concrete = [t for t in subtypes if "abstract" not in t.modifiers]
        if all((base_ := user_base(t)) and not base_.type_parameters for t in concrete):
            return py("{type}.__bases__[0]", type=call.value("self"))
    return _known(call, base) or call.fill("describe({self}).base")
