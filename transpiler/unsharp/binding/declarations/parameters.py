"""Parameters, type parameters and their constraints."""

from __future__ import annotations

from unsharp.binding import type_names
from unsharp.binding.context import Context
from unsharp.binding.declarations import attributes
from unsharp.binding.expressions import converting, literals, values
from unsharp.binding.library_symbols import with_question_mark
from unsharp.binding.rules import constants, convertibility
from unsharp.binding.scopes import function_scope
from unsharp.diagnostics import declarations as errors
from unsharp.model import bound
from unsharp.model.symbols import Method, Parameter
from unsharp.model.types import UNKNOWN, Type, TypeParameter, is_value_type
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk

_CALLER_ATTRIBUTES = (
    "CallerMemberName",
    "CallerLineNumber",
    "CallerFilePath",
    "CallerArgumentExpression",
)
_NULL_ATTRIBUTES = ("AllowNull", "MaybeNull", "MaybeNullWhen")
_CONSTRAINT_KINDS = {"class": "class", "struct": "struct", "unmanaged": "struct", "new": "new"}


def ref_kind(node: syntax.Parameter) -> str:
    if "readonly" in node.modifiers:
        return "in"
    return next((modifier for modifier in node.modifiers if modifier in ("ref", "out", "in")), "")


def parameter(ctx: Context, node: syntax.Parameter, type_: Type) -> Parameter:
    """Its default is a stand-in until `bind_defaults` runs, since a call may be bound first."""
    made = Parameter(node.name, type_, span=node.name_span, ref_kind=ref_kind(node))
    made.is_params = "params" in node.modifiers
    attributes.add_attributes(ctx, made.attributes, node.attributes)
    if node.default:
        made.default = bound.Default(type=type_, span=node.default.span)
    for attribute in node.attributes:
        name = attributes.attribute_name(attribute)
        if name in _NULL_ATTRIBUTES and not is_value_type(type_):
            made.type = with_question_mark(type_)
        elif name == "Optional":
            made.default = made.default or literals.default_value(type_, attribute.span)
        elif name in _CALLER_ATTRIBUTES:
            named = attribute.arguments[0].span.text if attribute.arguments else ""
            ctx.compilation.caller_info[made] = name, named.removeprefix("nameof").strip('()"')
    return made


def read(ctx: Context, nodes: list[syntax.Parameter], function: Method | None) -> list[Parameter]:
    found: list[Parameter] = []
    for node in nodes:
        made = parameter(
            ctx, node, type_names.resolve_type(ctx, node.type) if node.type else UNKNOWN
        )
        made.function = function
        if made.name and any(other.name == made.name for other in found):
            ctx.report(errors.DUPLICATE_PARAMETER, made.span, name=made.name)
        if found and found[-1].is_params:
            ctx.report(errors.PARAMS_NOT_LAST, found[-1].span)
        elif found and nodes[len(found) - 1].default and not (made.default or made.is_params):
            ctx.report(errors.REQUIRED_AFTER_OPTIONAL, made.span)
        found.append(made)
    return found


def nameable(parameters: list[Parameter]) -> list[Parameter]:
    """In a lambda, several parameters called `_` are discards."""
    named = [each for each in parameters if each.name != "_"]
    return named if len(parameters) - len(named) > 1 else parameters


def bind_defaults(ctx: Context, nodes: list[syntax.Parameter], parameters: list[Parameter]) -> None:
    for node, made in zip(reversed(nodes), reversed(parameters), strict=False):
        written = node.default or _default_in_attribute(node)
        if written is None:
            continue
        inner = values.operand(ctx, written)
        if inner.constant is not None and not convertibility.converts(inner, made.type):
            ctx.report(errors.DEFAULT_OF_WRONG_TYPE, made.span, source=inner.type, type=made.type)
            continue
        made.default = inner = converting.convert(ctx, inner, made.type)
        while isinstance(inner, bound.Convert) and not constants.is_constant(inner):
            inner = inner.operand
        is_zero = isinstance(inner, bound.Default) or (
            isinstance(inner, bound.New) and not inner.constructor
        )
        if made.ref_kind in ("ref", "out"):
            ctx.report(errors.DEFAULT_BY_REFERENCE, node.span)
        elif not (is_zero or constants.is_constant(inner) or values.is_unsure(inner)):
            ctx.report(errors.DEFAULT_NOT_CONSTANT, written.span, name=made.name)


def _default_in_attribute(node: syntax.Parameter) -> syntax.Expression | None:
    for attribute in node.attributes:
        if attributes.attribute_name(attribute) == "DefaultParameterValue" and attribute.arguments:
            return attribute.arguments[0].value
    return None


def type_parameters(nodes: list[syntax.TypeParameter]) -> list[TypeParameter]:
    return [TypeParameter(node.name, node.variance or "") for node in nodes]


def constrain_kinds(own: list[TypeParameter], nodes: list[syntax.Constraint]) -> None:
    """This comes before any type is resolved, since it decides what `T?` means."""
    for node in nodes:
        kinds = {_CONSTRAINT_KINDS[word] for word in node.keywords if word in _CONSTRAINT_KINDS}
        for each in own:
            if each.name == node.name:
                each.kinds |= kinds


def constrain_types(ctx: Context, own: list[TypeParameter], nodes: list[syntax.Constraint]) -> None:
    for node in nodes:
        for each in own:
            if each.name != node.name:
                continue
            for written in node.types:
                constraint = type_names.resolve_type(ctx, written)
                if _depends_on(constraint, each):
                    ctx.report(errors.CIRCULAR_CONSTRAINT, node.span, name=each.name)
                elif constraint not in each.constraints:
                    each.constraints.append(constraint)


def _depends_on(type_: Type, other: TypeParameter) -> bool:
    if not isinstance(type_, TypeParameter):
        return False
    return type_ is other or any(_depends_on(constraint, other) for constraint in type_.constraints)


def generic_context(
    ctx: Context, nodes: list[syntax.TypeParameter], constraints: list[syntax.Constraint]
) -> tuple[Context, list[TypeParameter]]:
    """New type parameters, and a context in which they can be named."""
    if not nodes:
        return ctx, []
    own = type_parameters(nodes)
    inner = ctx._replace(scope=function_scope(ctx.scope, [], own))
    constrain_kinds(own, constraints)
    constrain_types(inner, own, constraints)
    return inner, own


def _assume_nullable_values(node: syntax.Method, own: list[TypeParameter]) -> None:
    """An override repeats no constraint, and its `T?` is a `Nullable<T>` unless it says so."""
    written = walk(node.return_type, *node.parameters)
    marked = {each.element.span.text for each in written if isinstance(each, syntax.NullableType)}
    for each in own:
        if each.name in marked - {constraint.name for constraint in node.constraints}:
            each.kinds |= {"struct"}


def read_signature(ctx: Context, node: syntax.Method, method: Method) -> None:
    inner, method.type_parameters = generic_context(ctx, node.type_parameters, node.constraints)
    if method.type_parameters and ("override" in node.modifiers or node.interface):
        _assume_nullable_values(node, method.type_parameters)
    method.type = type_names.resolve_type(inner, node.return_type)
    method.ref_kind = type_names.ref_kind_of(node.return_type)
    method.parameters = read(inner, node.parameters, method)
