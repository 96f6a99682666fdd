"""Attributes: their names at once, and their arguments when every member has its symbol."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from unsharp.binding import type_names
from unsharp.binding.context import Context
from unsharp.binding.expressions import values
from unsharp.binding.findings import Findings
from unsharp.binding.scopes import function_scope
from unsharp.model import types
from unsharp.model.symbols import Attribute, Attributes
from unsharp.model.types import NamedType, UnknownType
from unsharp.syntax import nodes as syntax


def attribute_name(node: syntax.Attribute) -> str:
    name = type_names.last_name(node.name)
    return name.name.removesuffix("Attribute") if name else ""


def add_attributes(ctx: Context, known: Attributes, nodes: list[syntax.Attribute]) -> None:
    for node in nodes:
        name = attribute_name(node)
        made = Attribute(name, UnknownType(name), span=node.span, target=node.target or "")
        known.setdefault(name, []).append(made)
        ctx.compilation.attribute_work.append(partial(_bind, ctx, made, node))


def _bind(ctx: Context, attribute: Attribute, node: syntax.Attribute) -> None:
    # Most attributes change nothing, so what is unknown in one is reported where it is used.
    ctx = ctx._replace(findings=Findings(), scope=function_scope(ctx.scope, [], []))
    passed, settings = [], []
    for argument in node.arguments:
        value, key = argument.value, argument.name
        if isinstance(value, syntax.Assignment) and isinstance(value.target, syntax.Name):
            settings.append(syntax.MemberInitializer(argument.span, value.target, value.value))
            key, value = value.target.name, value.value
        else:
            passed.append(argument)
        bound_value = values.loosely(ctx, values.operand(ctx, value))
        if key:
            attribute.named[key] = bound_value
        else:
            attribute.arguments.append(bound_value)
    for spelling in (_with_suffix(node.name), node.name):
        if isinstance(found := type_names.find_meaning(ctx, spelling), NamedType):
            attribute.type = found
            if types.user_definition(found):
                steps = syntax.Initializer(node.span, list(settings)) if settings else None
                creation = syntax.ObjectCreation(node.span, spelling, passed, steps)
                attribute.creation = values.value(ctx, creation)
            return


def _with_suffix(name: syntax.Type) -> syntax.Type:
    if isinstance(name, syntax.QualifiedName):
        return replace(name, right=replace(name.right, name=f"{name.right.name}Attribute"))
    return replace(name, name=f"{name.name}Attribute") if isinstance(name, syntax.Name) else name
