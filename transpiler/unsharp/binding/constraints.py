"""Reports type arguments that do not meet the constraints of their parameters."""

from __future__ import annotations

from collections.abc import Mapping

from unsharp.binding.context import Context
from unsharp.binding.rules import overloads, relations
from unsharp.diagnostics import Code
from unsharp.diagnostics import calls as errors
from unsharp.model import types
from unsharp.model.symbols import TypeKind
from unsharp.model.types import Type, TypeParameter
from unsharp.source import Span


def check(ctx: Context, mapping: Mapping[TypeParameter, Type], at: Span) -> None:
    for parameter, argument in mapping.items():
        if (parameter.kinds or parameter.constraints) and (
            code := _fault(parameter, dict(mapping))
        ):
            ctx.report(code, at, type=argument, name=parameter.name)


def _fault(parameter: TypeParameter, mapping: dict[TypeParameter, Type]) -> Code | None:
    argument = mapping[parameter]
    if relations.satisfies(argument, parameter, mapping):
        return (
            errors.NEEDS_CONSTRUCTOR
            if "new" in parameter.kinds and _cannot_be_made(argument)
            else None
        )
    if "class" in parameter.kinds and not relations.is_reference_type(argument):
        return errors.NEEDS_REFERENCE_TYPE
    if "struct" in parameter.kinds and relations.lifted(argument) is argument:
        return errors.NEEDS_VALUE_TYPE
    if isinstance(argument, TypeParameter):
        return errors.PARAMETER_UNCONSTRAINED
    return errors.VALUE_TYPE_UNRELATED if types.is_value_type(argument) else errors.CLASS_UNRELATED


def _cannot_be_made(argument: Type) -> bool:
    if isinstance(argument, TypeParameter):
        return not argument.kinds & {"new", "struct"}
    definition = types.user_definition(argument)
    if definition is None or definition.kind is not TypeKind.CLASS:
        return argument == types.STRING or relations.is_interface(argument)
    return "abstract" in definition.modifiers or not any(
        "public" in constructor.modifiers and not overloads.parameters_of(constructor)
        for constructor in definition.named(".ctor")
    )
