"""The Python signature of a user's method, which its definition and its calls must agree on."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.storage.references import Passing, References
from unsharp.lowering.context import Context
from unsharp.lowering.expressions.storage import references
from unsharp.lowering.plans import overload_sets
from unsharp.lowering.values import defaults, generics, hints, literals
from unsharp.model import bound
from unsharp.model.symbols import Method, MethodKind, Parameter, TypeKind
from unsharp.model.types import VOID, NamedType, element_type, kind_of, without_nullable
from unsharp.representation.tasks import is_task
from unsharp.tree import walk


def passed(ctx: Context, method: Method) -> list[Parameter]:
    """Without the `out` parameters that are only returned."""
    returned = ctx.fact(References).returned(method)
    return [p for p in method.parameters if not (p.ref_kind == "out" and p in returned)]


def declared(ctx: Context, method: Method) -> list[core.Parameter]:
    found = generics.type_parameters(ctx, method)
    for parameter in passed(ctx, method):
        variable = ctx.variable(parameter)
        if overload_sets.is_starred(ctx, parameter):
            item_hint = hints.hint(ctx, element_type(parameter.type) or parameter.type)
            found.append(core.Parameter(variable, item_hint, kind="star"))
            continue
        hint = hints.variable_hint(ctx, parameter)
        if ctx.fact(References).passing(parameter) is Passing.CELL:
            hint = references.cell_hint(hint)
        default = _default(ctx, parameter.default) if parameter.default else None
        if default is None and found and found[-1].default:
            default = build.display("tuple") if parameter.is_params else build.constant(None)
            if parameter.is_params and (item := element_type(parameter.type)):
                hint = hints.subscript(build.known("Sequence"), hints.hint(ctx, item))
        found.append(core.Parameter(variable, hint, default))
    return found


def _default(ctx: Context, default: bound.Expr) -> core.Expr:
    """A class is not defined yet while its methods are, so its constants are written out."""
    if defaults.varies(ctx, default.type):
        return build.constant(None)  # Each call passes the default of its own type argument.
    value = ctx.value(default)
    is_enum = kind_of(without_nullable(default.type)) is TypeKind.ENUM
    if is_enum or not any(isinstance(part, core.Attribute) for part in walk(value)):
        return value
    while default.constant is None and isinstance(default, bound.Convert):
        default = default.operand
    if default.constant is None:
        return value
    return literals.literal(ctx, default.constant, default.type)


def result_hint(ctx: Context, method: Method) -> core.Expr:
    result = method.type
    if method.is_async and is_task(result) and isinstance(result, NamedType):
        result = (result.arguments or (VOID,))[0]
    parts = [hints.variable_hint(ctx, p) for p in ctx.fact(References).returned(method)]
    if result != VOID and method.kind is not MethodKind.CONSTRUCTOR:
        own = hints.variable_hint(ctx, method) if result is method.type else hints.hint(ctx, result)
        parts.insert(0, references.cell_hint(own) if method.ref_kind else own)
    if len(parts) > 1:
        return core.Subscript(build.known("tuple"), core.Display("tuple", parts), Effect.NONE)
    return parts[0] if parts else build.constant(None)
