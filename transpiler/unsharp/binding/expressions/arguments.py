"""Argument lists: before overload resolution, and once their parameters are known."""

from __future__ import annotations

from functools import partial

from unsharp.binding import pending, type_names, variables
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import collections, converting, places, values
from unsharp.binding.pending import Given
from unsharp.binding.rules import overloads
from unsharp.diagnostics import expressions as errors
from unsharp.model import bound, types
from unsharp.model.symbols import Method, Parameter
from unsharp.model.types import UNKNOWN
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


def given(ctx: Context, nodes: list[syntax.Argument]) -> Given:
    """The arguments as written. Their values may be pending."""
    return [
        bound.UnboundArgument(_value(ctx, node), node.name, node.modifier or "", span=node.span)
        for node in nodes
    ]


def positional(*items: bound.Expr) -> Given:
    return [bound.UnboundArgument(item, span=item.span) for item in items]


def _value(ctx: Context, node: syntax.Argument) -> bound.Expr:
    if node.modifier is None or node.modifier == "in":
        return values.operand(ctx, node.value)
    if node.modifier == "out" and (declared := new_place(ctx, node.value)):
        return declared
    return places.assignable(ctx, ctx.resolve(node.value), places.Use.REFERENCE)


def new_place(ctx: Context, node: syntax.Expression) -> bound.Expr | None:
    """`int x`, `var x` or `_`. Without a written type it is pending."""
    place: bound.Expr
    if places.is_discard(ctx, node):
        place = bound.Discard(type=UNKNOWN, span=node.span)
    elif not isinstance(node, syntax.Declaration):
        return None
    elif type_names.is_var(ctx, node.type):
        place = variables.declared_place(ctx, node.designation, UNKNOWN)
    else:
        return variables.declared_place(
            ctx, node.designation, type_names.resolve_type(ctx, node.type)
        )
    return pending.PendingValue(
        partial(variables.settle, place), type=pending.TYPELESS, span=node.span
    )


@expression_rule(syntax.Declaration)
def _misplaced_declaration(ctx: Context, node: syntax.Declaration) -> bound.Expr:
    variables.declared_place(ctx, node.designation, UNKNOWN)
    return ctx.error(errors.DECLARATION_NOT_ALLOWED, node.span)


def unbound(ctx: Context, arguments: Given) -> Given:
    """The arguments of something that has no known parameters."""
    for argument in arguments:
        argument.value = values.loosely(ctx, argument.value)
    return arguments


def passed(
    ctx: Context, match: overloads.Match, arguments: Given, span: Span
) -> list[bound.Argument]:
    result = []
    elements = []
    for argument, parameter, target in zip(arguments, match.parameters, match.targets, strict=True):
        if match.is_expanded and parameter.is_params:
            elements.append(argument.value)
            continue
        value, kind = argument.value, argument.ref_kind
        if not kind or isinstance(value, pending.Pending):
            value = converting.convert(ctx, value, target)
        if parameter is match.member.extends and parameter.ref_kind == "ref":
            kind = "ref"
        result.append(
            bound.Argument(value, parameter, kind, bool(argument.name), span=argument.span)
        )
    declared = overloads.parameters_of(match.member)
    if match.is_expanded:
        items = pending.PendingCollection(elements, type=pending.TYPELESS, span=span)
        whole = collections.finish(ctx, items, types.substitute(declared[-1].type, match.mapping))
        if isinstance(whole, bound.Collection):
            whole.is_params = True
        result.append(bound.Argument(whole, declared[-1], span=span))
    if ctx.compilation.caller_info:
        result += _caller_arguments(ctx, declared, result, span)
    return result


def _caller_arguments(
    ctx: Context, declared: list[Parameter], written: list[bound.Argument], span: Span
) -> list[bound.Argument]:
    texts = {argument.parameter.name: argument.value.span.text for argument in written}
    found = []
    for parameter in declared:
        if parameter in ctx.compilation.caller_info and parameter.name not in texts:
            attribute, named = ctx.compilation.caller_info[parameter]
            value = {
                "CallerMemberName": _caller_name(ctx),
                "CallerLineNumber": span.line,
                "CallerFilePath": span.file.path,
                "CallerArgumentExpression": texts.get(named),
            }[attribute]
            if value is not None:
                literal = bound.Literal(
                    type=types.INT if isinstance(value, int) else types.STRING, constant=value
                )
                converted = converting.convert(ctx, literal, parameter.type)
                found.append(bound.Argument(converted, parameter, is_named=True, span=span))
    return found


def _caller_name(ctx: Context) -> str | None:
    member = ctx.member
    if isinstance(member, Method) and member.associated:
        member = member.associated
    if member is not None and member.is_implicit and member.owner is ctx.loose:
        return "<Main>$"
    return member.name.replace("this[]", "Item") if member else None
