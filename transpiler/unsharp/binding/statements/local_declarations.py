"""Local variables, local constants and local functions."""

from __future__ import annotations

from unsharp.binding import pending, type_names, variables
from unsharp.binding.context import Context, statement_rule
from unsharp.binding.declarations import attributes, parameters
from unsharp.binding.expressions import collections, places, values
from unsharp.binding.rules import constants
from unsharp.binding.statements import bodies, guarded
from unsharp.diagnostics import statements as errors
from unsharp.diagnostics.declarations import VOID_MISPLACED
from unsharp.diagnostics.expressions import CIRCULAR_CONSTANT
from unsharp.diagnostics.places import NOT_REFERABLE
from unsharp.model import bound, types
from unsharp.model.symbols import Local, Method, MethodKind, Symbol
from unsharp.model.types import UNKNOWN, Type
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk


def reserve_locals(ctx: Context, node: syntax.LocalDeclaration) -> None:
    for declarator in node.declarators:
        local = variables.declare_local(
            ctx, declarator.name, declarator.name_span, variables.NOT_YET_DECLARED
        )
        ctx.locals.reserved[declarator] = local


def reserve_function(ctx: Context, node: syntax.LocalFunction) -> None:
    written = node.method
    method = Method(written.name, UNKNOWN, kind=MethodKind.LOCAL_FUNCTION, span=written.name_span)
    method.owner, method.enclosing, method.whole_span = ctx.owner, ctx.method, node.span
    method.modifiers, method.trivia = frozenset(written.modifiers), node.trivia
    attributes.add_attributes(ctx, method.attributes, written.attributes)
    parameters.read_signature(ctx, written, method)
    variables.declare(ctx, method)
    ctx.locals.reserved[node] = method


def reserved(ctx: Context, node: syntax.Syntax) -> Symbol:
    """The symbol that was made for a declaration when its block was entered."""
    return next(scope.reserved[node] for scope in ctx.locals.enclosing() if node in scope.reserved)


@statement_rule(syntax.LocalFunction)
def _local_function(ctx: Context, node: syntax.LocalFunction) -> list[bound.Stmt]:
    method = reserved(ctx, node)
    assert isinstance(method, Method)
    inner = bodies.enter(ctx, method)
    parameters.bind_defaults(inner, node.method.parameters, method.parameters)
    body = node.method.body
    method.body = (
        bodies.bind_body(inner, method, body)
        if body
        else bound.Block([bound.BadStmt("a function without a body")])
    )
    return [bound.LocalFunction(method, method.body)]


@statement_rule(syntax.LocalDeclaration)
def _declaration(ctx: Context, node: syntax.LocalDeclaration) -> list[bound.Stmt]:
    if "using" not in node.modifiers:
        return list(declarations(ctx, node, "const" if "const" in node.modifiers else ""))
    resources = declarations(ctx, node, "using")
    return [
        guarded.using(
            ctx, resources, bound.Block([], span=node.span), "await" in node.modifiers, node.span
        )
    ]


def declarations(ctx: Context, node: syntax.LocalDeclaration, role: str) -> list[bound.Declare]:
    """The locals must have been reserved."""
    is_var = type_names.is_var(ctx, node.type)
    written = None if is_var else type_names.resolve_type(ctx, node.type)
    if is_var and len(node.declarators) > 1:
        ctx.report(errors.VAR_WITH_SEVERAL, node.span)
    if is_var and role == "const":
        ctx.report(errors.CONST_VAR, node.span)
    if written is types.VOID:
        written = ctx.error(VOID_MISPLACED, node.type.span).type
    found = []
    for declarator in node.declarators:
        local = reserved(ctx, declarator)
        assert isinstance(local, Local)
        local.ref_kind = type_names.ref_kind_of(node.type)
        local.role = role
        value = _initialize(ctx, local, declarator, written)
        if role == "const" and value and not is_var:
            if any(isinstance(n, bound.VariableUse) and n.variable is local for n in walk(value)):
                ctx.report(CIRCULAR_CONSTANT, value.span, name=local.name)
            local.constant = constant_value(ctx, local.name, value)
        _check_initializer(ctx, local, value)
        found.append(bound.Declare(local, value, span=node.span))
    return found


def _initialize(
    ctx: Context, local: Local, node: syntax.Declarator, written: Type | None
) -> bound.Expr | None:
    if written is not None:
        local.type = written
        if local.ref_kind and isinstance(node.value, syntax.RefExpression):
            return places.reference_to(ctx, node.value, written)
        return collections.initial_value(ctx, node.value, written) if node.value else None
    if node.value is None:
        value: bound.Expr = ctx.error(errors.VAR_WITHOUT_VALUE, node.name_span)
    else:
        value = inferred_value(ctx, node.value)
    local.type = value.type
    return value


def inferred_value(ctx: Context, node: syntax.Expression) -> bound.Expr:
    """The initializer of a `var`."""
    if isinstance(node, syntax.Initializer):
        return ctx.error(errors.VAR_WITH_BRACES, node.span)
    value = values.operand(ctx, node)
    is_untyped_tuple = isinstance(value, pending.PendingTuple) and value.type is pending.TYPELESS
    if is_untyped_tuple or value.type is types.NULL or value.type is types.VOID:
        return ctx.error(errors.VAR_WITHOUT_TYPE, node.span, text=node.span.text)
    return values.natural(ctx, value)


def constant_value(ctx: Context, name: str, value: bound.Expr) -> object:
    if not (constants.is_constant(value) or values.is_unsure(value)):
        is_boxed = isinstance(value, bound.Convert) and value.operand.constant is not None
        code = errors.CONSTANT_REFERENCE if is_boxed else errors.CONSTANT_NOT_CONSTANT
        ctx.report(code, value.span, name=name, type=value.type)
    return value.constant


def _check_initializer(ctx: Context, local: Local, value: bound.Expr | None) -> None:
    if isinstance(local.type, types.NamedType) and local.type.definition.is_static:
        ctx.report(errors.STATIC_CLASS_LOCAL, local.span, type=local.type)
    if value is None:
        if local.role == "using":
            ctx.report(errors.RESOURCE_WITHOUT_VALUE, local.span)
        elif local.ref_kind:
            ctx.report(errors.REF_LOCAL_WITHOUT_VALUE, local.span)
    elif isinstance(value, bound.RefOf) and not local.ref_kind:
        ctx.report(errors.VALUE_FROM_REFERENCE, local.span)
    elif local.ref_kind and not isinstance(value, bound.RefOf | bound.BadExpr | bound.Convert):
        ctx.report(errors.REFERENCE_FROM_VALUE, local.span)
        if value.constant is not None:
            ctx.report(NOT_REFERABLE, value.span, name=value.span.text)
