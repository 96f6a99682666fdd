"""Simple names, `this` and `base`."""

from __future__ import annotations

from unsharp.binding import pending, type_names
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import members
from unsharp.binding.rules import lookup, relations
from unsharp.binding.rules.lookup import Found
from unsharp.binding.scopes import LocalScope, NamespaceScope, Scope, TypeScope
from unsharp.binding.variables import NOT_YET_DECLARED
from unsharp.diagnostics import expressions as errors
from unsharp.diagnostics.translation import MAY_DIFFER, UNDECLARED_NAME, UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import (
    Field,
    Local,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
    Variable,
)
from unsharp.model.types import UNKNOWN, NamedType
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


@expression_rule(syntax.Name)
def simple_name(
    ctx: Context, node: syntax.Name, is_invoked: bool = False, before: str | None = None
) -> bound.Expr:
    """`before` is the member that is accessed next, which can tell a value from its type."""
    found = find(ctx, node, is_invoked, before)
    return _undeclared(ctx, node, is_qualifier=before is not None) if found is None else found


def find(
    ctx: Context, node: syntax.Name, is_invoked: bool = False, before: str | None = None
) -> bound.Expr | None:
    if node.alias:
        return _qualifier(node, type_names.find_simple(ctx, node))
    if node.name == "field" and (backing := _backing_field(ctx, node)):
        return backing
    scope: Scope | None = ctx.scope
    while scope is not None:
        found: bound.Expr | None = None
        if isinstance(scope, LocalScope):
            if symbol := scope.names.get(node.name):
                return _local(ctx, node, symbol, before)
            if not scope.type_parameters:
                scope = scope.parent
                continue
        elif isinstance(scope, TypeScope) and node.name not in scope.type_parameters:
            found = _member(ctx, node, scope.definition, is_invoked, before)
        if found is None and not (is_invoked and isinstance(scope, NamespaceScope)):
            found = _qualifier(node, type_names.find_in_scope(ctx, scope, node))
        if found is None and isinstance(scope, NamespaceScope):
            found = _imported_member(ctx, node, scope)
        if found is not None:
            return found
        scope = scope.parent
    loose = ctx.loose
    if loose and (found := _member(ctx, node, loose, is_invoked, before)):
        return found
    return None if is_invoked else _qualifier(node, type_names.find_unimported(ctx, node))


def _qualifier(node: syntax.Expression, meaning: type_names.Meaning | None) -> bound.Expr | None:
    return (
        None
        if meaning is None
        else pending.Qualifier(meaning, type=pending.TYPELESS, span=node.span)
    )


@expression_rule(syntax.PredefinedType, syntax.QualifiedName, syntax.ArrayType, syntax.TupleType)
@expression_rule(syntax.NullableType, syntax.PointerType, syntax.FunctionPointerType)
@expression_rule(syntax.RefType, syntax.OmittedType)
def _type(ctx: Context, node: syntax.Type) -> bound.Expr:
    return pending.Qualifier(
        type_names.resolve_type(ctx, node), type=pending.TYPELESS, span=node.span
    )


def _local(
    ctx: Context, node: syntax.Name, symbol: Variable | Method, before: str | None
) -> bound.Expr:
    if isinstance(symbol, Method):
        return members.group(ctx, None, node, [Found(symbol, None)], node.span, has_this=False)
    if symbol.type is NOT_YET_DECLARED:
        hides_field = ctx.owner and ctx.compilation.members.named(
            types.own_type(ctx.owner), node.name
        )
        code = errors.USED_EARLY_HIDING_FIELD if hides_field else errors.USED_BEFORE_DECLARATION
        return ctx.error(code, node.span, name=node.name)
    return _as_its_type(ctx, node, symbol.type, before) or use(ctx, symbol, node.span)


def use(ctx: Context, variable: Variable, span: Span) -> bound.Expr:
    constant = variable.constant if isinstance(variable, Local) else None
    if constant is None and ctx.method and ctx.method.enclosing:
        _check_capture(ctx, variable, span)
    return bound.VariableUse(variable, type=variable.type, span=span, constant=constant)


def _check_capture(ctx: Context, variable: Variable, span: Span) -> None:
    inner = ctx.method
    while inner and inner.enclosing and inner is not variable.function:
        if variable.ref_kind:
            is_parameter = isinstance(variable, Parameter)
            code = errors.CAPTURED_REF_PARAMETER if is_parameter else errors.CAPTURED_REF_LOCAL
            ctx.report(code, span, name=variable.name)
        elif inner.is_static and not (isinstance(variable, Local) and variable.role == "const"):
            is_lambda = inner.kind is MethodKind.LAMBDA
            code = errors.STATIC_LAMBDA_CAPTURES if is_lambda else errors.STATIC_FUNCTION_CAPTURES
            ctx.report(code, span, name=variable.name)
        inner = inner.enclosing


def _as_its_type(
    ctx: Context, node: syntax.Name, type_: types.Type, before: str | None, has_value: bool = True
) -> bound.Expr | None:
    """In `Color.Red`, where `Color` is also a value of the type `Color`, the type is meant."""
    if before is None:
        return None
    if isinstance(type_, types.UnknownType) and type_.name == node.name and not has_value:
        return bound.UnboundName(node.name, type=UNKNOWN, span=node.span)
    if not isinstance(type_, NamedType) or type_.definition.name != node.name:
        return None
    found = ctx.compilation.members.named(type_, before)
    is_nested = any(nested.name == before for nested in type_.definition.nested)
    is_static = bool(found) and all(each.member.is_static for each in found)
    return _qualifier(node, type_) if is_nested or is_static or not has_value else None


def _member(
    ctx: Context, node: syntax.Name, holder: TypeDefinition, is_invoked: bool, before: str | None
) -> bound.Expr | None:
    found = ctx.compilation.members.visible(types.own_type(holder), node.name, ctx.owner or holder)
    found = members.usable(found, node, is_invoked)
    if found and not is_invoked and members.is_hidden_by_type(found[0], holder):
        return None
    has_this = ctx.has_this and holder is ctx.owner
    if not found:
        return _primary_parameter(ctx, node, holder) if holder is ctx.owner else None
    first = found[0]
    if isinstance(first.member, Method):
        return members.group(ctx, None, node, found, node.span, has_this=has_this)
    if meant := _as_its_type(ctx, node, first.type, before, has_this or first.member.is_static):
        return meant
    if first.member.is_static:
        return members.access(ctx, None, first, node.span)
    if not has_this:
        return needs_instance(ctx, first.member.name, node.span)
    return members.access(ctx, this(ctx, node.span), first, node.span)


def needs_instance(ctx: Context, name: str, span: Span) -> bound.Expr:
    is_initializer = isinstance(ctx.member, Field | Property) and not ctx.member.is_static
    code = errors.INITIALIZER_USES_INSTANCE if is_initializer else errors.INSTANCE_NEEDED
    return ctx.error(code, span, name=name)


def _primary_parameter(
    ctx: Context, node: syntax.Name, holder: TypeDefinition
) -> bound.Expr | None:
    for constructor in holder.named(".ctor"):
        if isinstance(constructor, Method) and constructor.is_primary:
            for parameter in constructor.parameters:
                if parameter.name == node.name:
                    return bound.VariableUse(parameter, type=parameter.type, span=node.span)
    return None


def _imported_member(ctx: Context, node: syntax.Name, scope: NamespaceScope) -> bound.Expr | None:
    found = [
        each
        for holder in type_names.imports_of(scope).static_types
        for each in ctx.compilation.members.visible(holder, node.name, ctx.owner)
        if each.member.is_static and each.owner != types.OBJECT
    ]
    if not found:
        return None
    if isinstance(found[0].member, Method):
        return members.group(ctx, None, node, lookup.unhidden(found), node.span, has_this=False)
    return members.access(ctx, None, found[0], node.span)


def _backing_field(ctx: Context, node: syntax.Name) -> bound.Expr | None:
    accessor = ctx.member
    holder = accessor.associated if isinstance(accessor, Method) else None
    if not isinstance(holder, Property) or holder.parameters or node.span.text != "field":
        return None
    if holder.backing_field is None and holder.owner and holder.owner.named("field"):
        why = "it is read as the member of that name, where C# 14 would make a backing field"
        ctx.report(MAY_DIFFER, node.span, what="'field'", why=why)
        return None
    if holder.backing_field is None:
        holder.backing_field = backing_field_for(holder)
    assert ctx.owner is not None
    receiver = None if holder.is_static else this(ctx, node.span)
    found = Found(holder.backing_field, types.own_type(ctx.owner))
    return members.access(ctx, receiver, found, node.span)


def backing_field_for(holder: Property) -> Field:
    modifiers = holder.modifiers & {"static"} | {"private"}
    return Field(
        holder.name,
        holder.type,
        span=holder.span,
        owner=holder.owner,
        modifiers=modifiers,
        is_implicit=True,
    )


def _undeclared(ctx: Context, node: syntax.Name, is_qualifier: bool) -> bound.Expr:
    name, span = node.name, node.span
    outers = [types.own_type(outer) for outer in relations.enclosing_types(ctx.owner)]
    if any(ctx.compilation.members.named(outer, name) for outer in outers):
        return _misused_member(ctx, node, outers)
    package_base = next(filter(None, map(relations.package_base, outers)), None)
    if name in ctx.compilation.broken_names:
        pass
    elif type_names.find_simple(ctx, node) is not None:
        ctx.suspect(errors.NOT_INVOCABLE, span, name)
    elif package_base and name[0].isupper() and not relations.is_interface(package_base):
        ctx.report(UNKNOWN_MEMBER, span, name=f"{package_base.definition.name}.{name}")
    else:
        ctx.findings.unscoped.append(
            (name, span, ctx.function.local_names if ctx.function else set())
        )
    may_be_type = is_qualifier and name[0].isupper()
    if ctx.has_this and not may_be_type and _is_open(outers[0]):
        return bound.UnboundMember(this(ctx, span), name, type=UNKNOWN, span=span)
    return bound.UnboundName(name, type=UNKNOWN, span=span)


def _is_open(type_: NamedType) -> bool:
    """Whether it may have members that are not declared."""
    if "partial" in type_.definition.modifiers:
        return True
    base: types.Type | None = type_
    while base and (definition := types.user_definition(base)):
        base = definition.base
    return base not in (None, types.OBJECT) and not types.is_value_type(type_)


def _misused_member(ctx: Context, node: syntax.Name, outers: list[NamedType]) -> bound.Expr:
    index = ctx.compilation.members
    if not any(index.visible(outer, node.name, ctx.owner) for outer in outers):
        return ctx.error(errors.INACCESSIBLE, node.span, name=node.name)
    ctx.suspect(errors.NOT_INVOCABLE, node.span, node.name)
    return bound.UnboundName(node.name, type=UNKNOWN, span=node.span)


def this(ctx: Context, span: Span) -> bound.Expr:
    assert ctx.owner is not None
    if ctx.owner.kind is TypeKind.STRUCT and ctx.method and ctx.method.enclosing:
        ctx.report(errors.CAPTURED_STRUCT_THIS, span)
    if ctx.method and ctx.method.kind is MethodKind.LOCAL_FUNCTION and ctx.method.is_static:
        ctx.report(errors.STATIC_FUNCTION_USES_THIS, span)
    return bound.This(type=types.own_type(ctx.owner), span=span)


@expression_rule(syntax.This)
def _this(ctx: Context, node: syntax.This) -> bound.Expr:
    if ctx.has_this:
        return this(ctx, node.span)
    if ctx.owner is ctx.loose:
        return _outside_a_class(ctx, "this", node.span)
    is_static = ctx.member is not None and ctx.member.is_static
    return ctx.error(errors.THIS_IN_STATIC if is_static else errors.THIS_UNAVAILABLE, node.span)


@expression_rule(syntax.Base)
def _base(ctx: Context, node: syntax.Base) -> bound.Expr:
    if ctx.owner is None or ctx.owner is ctx.loose:
        return _outside_a_class(ctx, "base", node.span)
    if not ctx.has_this:
        return ctx.error(errors.BASE_IN_STATIC, node.span)
    return bound.This(is_base=True, type=ctx.owner.base or types.OBJECT, span=node.span)


def _outside_a_class(ctx: Context, keyword: str, span: Span) -> bound.Expr:
    ctx.report(UNDECLARED_NAME, span, name=keyword)
    return bound.UnboundName(keyword, type=UNKNOWN, span=span)
