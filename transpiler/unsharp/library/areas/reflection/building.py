"""Bound expressions that make the support package's objects."""

from __future__ import annotations

from collections.abc import Sequence

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import snake_case
from unsharp.flow.reification.type_arguments import is_open
from unsharp.library.areas.generating import intrinsic
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import reflection
from unsharp.model import bound, types
from unsharp.model.types import Type

Shown = bound.Expr | Sequence[bound.Expr] | str | None


def made(class_: str, /, *given: Shown, **named: Shown) -> bound.Expr:
    """`class_(*given, **named)`, without the empty values at the end."""
    values = list(given)
    while values and values[-1] is None:
        values.pop()
    named = {name: value for name, value in named.items() if value != []}
    parts = (value if isinstance(value, list) else [value] for value in (*values, *named.values()))
    inner = [part for listed in parts for part in listed if isinstance(part, bound.Expr)]

    def rule(call: LibraryCall) -> core.Expr:
        lowered = (
            _on_the_box(call.value(name), str(values[0] if values else ""))
            for name in call.arguments
        )
        if class_ in ("FieldInfo", "PropertyInfo"):
            lowered = (_as_attribute_name(value) for value in list(lowered))

        def shown(value: Shown) -> core.Expr:
            if isinstance(value, list):
                return build.display("list", *map(shown, value))
            return next(lowered) if isinstance(value, bound.Expr) else build.constant(value)

        arguments = list(map(shown, values))
        return build.call(
            class_, *arguments, *(core.Keyword(n, shown(v)) for n, v in named.items())
        )

    operands = {f"value{index}": value for index, value in enumerate(inner)}
    return intrinsic(rule, types.OBJECT, operands, throws="", keeps="*", returns="present")


def _on_the_box(value: core.Expr, member: str) -> core.Expr:
    """Reflection changes a boxed struct itself, so the function must not copy its target."""
    if isinstance(value, core.Lambda) and (function := value.function).parameters:
        function.variable.name = f"use_{snake_case(member)}" if member.isidentifier() else "use"
        target = function.parameters[0].variable
        match function.body:
            case [core.Assign([core.Name(copied)]), *rest] if copied is target and rest:
                function.body = rest
    return value


def _as_attribute_name(value: core.Expr) -> core.Expr:
    """`"watts"` for `lambda lamp: lamp.watts`, and for the function that assigns it."""
    match value:
        case core.Lambda(core.Function(_, [target], [core.Return(core.Attribute() as read)])):
            place = read
        case core.Lambda(
            core.Function(
                _, [target, new], [core.Assign([core.Attribute() as stored], core.Name(given))]
            )
        ) if given is new.variable:
            place = stored
        case _:
            return value
    is_own = isinstance(place.value, core.Name) and place.value.variable is target.variable
    return build.constant(place.name) if is_own else value


def type_value(type_: Type, is_reference: bool = False) -> bound.Expr:
    """`typeof`. A type with a type parameter in it has only its name."""
    if not (is_open(type_) or is_reference):
        return bound.TypeOf(type_, type=types.OBJECT)

    def rule(call: LibraryCall) -> core.Expr:
        name = build.constant(reflection.open_name(type_) + "&" * is_reference)
        is_named = isinstance(type_, types.NamedType) and not is_reference
        class_ = reflection.runtime_class(call.ctx, type_ if is_named else types.OBJECT)
        return build.call("NamedType", name, class_)

    return intrinsic(rule, types.OBJECT, {}, throws="")


def class_value(type_: types.NamedType) -> bound.Expr:
    """The Python class, also of a generic type."""
    if not type_.arguments:
        return type_value(type_)
    return intrinsic(
        lambda call: reflection.runtime_class(call.ctx, type_), types.OBJECT, {}, throws=""
    )


def boxed(value: bound.Expr) -> bound.Expr:
    is_boxed = types.is_value_type(value.type) or isinstance(value.type, types.TypeParameter)
    kind = bound.ConversionKind.BOX if is_boxed else bound.ConversionKind.UPCAST
    return value if value.type == types.OBJECT else bound.Convert(value, kind, type=types.OBJECT)
