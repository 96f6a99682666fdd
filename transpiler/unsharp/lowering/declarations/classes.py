"""One type of the input as items of a module."""

from __future__ import annotations

from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import identifier
from unsharp.lowering.context import Context
from unsharp.lowering.declarations import (
    bases,
    constructors,
    data_classes,
    dispatchers,
    forwarders,
    methods,
    properties,
    protocols,
    static_setup,
    suite_classes,
)
from unsharp.lowering.declarations.ordering import Item
from unsharp.lowering.plans import docstrings, forms, layout, statics
from unsharp.lowering.plans.names import Names
from unsharp.lowering.values import hints
from unsharp.model.symbols import Event, Member, Method, Property, TypeDefinition, TypeKind
from unsharp.model.types import own_type


def lower_type(ctx: Context, definition: TypeDefinition) -> list[Item]:
    """Any but an enum or a dissolved class."""
    if definition.kind is TypeKind.DELEGATE:
        return [Item(docstrings.described(ctx, definition, partial(_alias, ctx, definition)))]
    if definition.is_anonymous and layout.is_namespace(ctx, definition):
        return []
    setup = static_setup.StaticSetup(ctx, definition)
    statements = docstrings.described(ctx, definition, lambda: [_class(ctx, definition, setup)])
    needs = [need for item in setup.early for need in item.needs]
    setup.late.needs.append(layout.class_name(ctx, definition).variable)
    return [Item(statements, definition.members, needs), setup.late]


def _alias(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    if not hints.has_alias(ctx, definition):
        return []
    target = layout.class_name(ctx, definition)
    return [build.assign(target, hints.callable_hint(ctx, own_type(definition)))]


def _class(ctx: Context, definition: TypeDefinition, setup: static_setup.StaticSetup) -> core.Class:
    variable = ctx.plan(layout.Layout).variable(definition)
    class_ = core.Class(variable, bases.bases_of(ctx, definition), [])
    body = class_.body
    body += [statement for item in setup.early for statement in item.statements]
    constants = [m for m in definition.members if forms.form_of(ctx, m) is forms.Form.CONSTANT]
    body += [statement for member in constants for statement in lower_member(ctx, member)]
    if data_classes.is_dataclass(ctx, definition):
        class_.decorators.append(data_classes.decorator(ctx, definition))
        body += data_classes.field_declarations(ctx, definition)
    body += constructors.lower_constructors(ctx, definition)
    body += setup.methods
    for member in definition.members:
        body += lower_member(ctx, member) if member not in constants else []
    dispatchers.add_dispatchers(ctx, definition, body)
    body += forwarders.forwarders(ctx, definition)
    body += data_classes.value_methods(ctx, definition)
    defined = {s.variable.name for s in body if isinstance(s, core.Function)}
    body += protocols.protocol_methods(ctx, definition, defined)
    body += _name_nested(ctx, definition, setup)
    body += docstrings.broken_members(ctx, definition)
    body += docstrings.closing_comments(definition.trivia)
    if ctx.program.cases:
        suite_classes.finish_class(ctx, definition, class_)
    return class_


def lower_member(ctx: Context, member: Member) -> list[core.Stmt]:
    """All but its storage."""
    if isinstance(member, Method):
        return methods.lower_method(ctx, member)
    return properties.lower_property(ctx, member) if isinstance(member, Property | Event) else []


def _public_nested(ctx: Context, definition: TypeDefinition) -> dict[TypeDefinition, str]:
    """In a library, a caller may look for a public nested type where C# has it."""
    return {
        nested: identifier(nested.name)
        for nested in definition.nested
        if not ctx.program.entry_point and "public" in nested.modifiers
        if nested.kind is not TypeKind.DELEGATE
        and not ctx.plan(Names).is_taken(definition, nested.name)
    }


def _name_nested(
    ctx: Context, definition: TypeDefinition, setup: static_setup.StaticSetup
) -> list[core.Stmt]:
    """What can go into the class body. The rest is added to what follows the class."""
    statements: list[core.Stmt] = []
    for nested, name in _public_nested(ctx, definition).items():
        class_ = layout.class_name(ctx, nested)
        if bases.leads_to(nested, definition) or statics.static_variables(nested):
            target = core.Attribute(layout.class_name(ctx, definition), name)
            setup.late.statements.insert(0, build.assign(target, class_))
        else:
            statements.append(build.assign(core.Name(core.Variable(name)), class_))
    return statements
