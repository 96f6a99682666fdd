"""Labels, `goto`, `break`, `continue`, `return` and `yield`."""

from __future__ import annotations

from unsharp.binding.context import Context, Region, statement_rule
from unsharp.binding.expressions import converting, patterns, values
from unsharp.binding.rules import subsumption
from unsharp.binding.statements import blocks, bodies, local_declarations
from unsharp.diagnostics import statements as errors
from unsharp.model import bound
from unsharp.model.symbols import Label, Local, Method, MethodKind
from unsharp.model.types import UNKNOWN, VOID, UnknownType
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


def reserve_label(ctx: Context, node: syntax.Labeled) -> None:
    label, scope = Label(node.label, span=node.label_span), ctx.locals
    scope.reserved[node] = label
    if label.name in scope.labels:
        ctx.report(errors.DUPLICATE_LABEL, label.span, name=label.name)
        return
    if any(label.name in outer.labels for outer in scope.enclosing()):
        ctx.report(errors.SHADOWED_LABEL, label.span, name=label.name)
    scope.labels[label.name] = label, ctx.regions.count(Region.FINALLY)


@statement_rule(syntax.Labeled)
def _labeled(ctx: Context, node: syntax.Labeled) -> list[bound.Stmt]:
    label = local_declarations.reserved(ctx, node)
    assert isinstance(label, Label)
    return [bound.Labeled(label, span=node.label_span), *blocks.statement(ctx, node.statement)]


@statement_rule(syntax.Goto)
def _goto(ctx: Context, node: syntax.Goto) -> list[bound.Stmt]:
    for scope in ctx.locals.enclosing():
        if node.label in scope.labels:
            label, finally_depth = scope.labels[node.label]
            if finally_depth < ctx.regions.count(Region.FINALLY):
                ctx.report(errors.LEAVES_FINALLY, node.span)
            return [bound.Goto(label)]
    ctx.report(errors.NO_SUCH_LABEL, node.label_span, name=node.label)
    return _no_jump()


@statement_rule(syntax.GotoCase)
def _goto_case(ctx: Context, node: syntax.GotoCase) -> list[bound.Stmt]:
    if ctx.switch is None or not _reaches(ctx, node.span, Region.SWITCH):
        ctx.report(errors.GOTO_CASE_OUTSIDE_SWITCH, node.span)
        return _no_jump()
    key = None
    if node.value:
        value = patterns.constant(ctx, values.operand(ctx, node.value), ctx.switch.type)
        key = subsumption.value_key(value)
        if key is None:
            return [bound.BadStmt("" if isinstance(value, bound.BadExpr) else "this 'goto case'")]
    if key not in ctx.switch.labels:
        ctx.report(errors.NO_SUCH_LABEL, node.span, name=node.span.text[4:].strip(" ;") + ":")
        return _no_jump()
    return [bound.Goto(ctx.switch.labels[key])]


def _reaches(ctx: Context, span: Span, *targets: Region) -> bool:
    """Whether one of these statements is around the jump. It may not leave a `finally`."""
    leaves_finally = False
    for region in reversed(ctx.regions):
        if region in targets:
            if leaves_finally:
                ctx.report(errors.LEAVES_FINALLY, span)
            return True
        leaves_finally |= region is Region.FINALLY
    return False


@statement_rule(syntax.Break, syntax.Continue)
def _break(ctx: Context, node: syntax.Break | syntax.Continue) -> list[bound.Stmt]:
    if isinstance(node, syntax.Break) and _reaches(ctx, node.span, Region.LOOP, Region.SWITCH):
        return [bound.Break()]
    if isinstance(node, syntax.Continue) and _reaches(ctx, node.span, Region.LOOP):
        return [bound.Continue()]
    is_loop_outside = ctx.function is not None and ctx.function.is_in_loop
    ctx.report(errors.LEAVES_LAMBDA if is_loop_outside else errors.NO_ENCLOSING_LOOP, node.span)
    return _no_jump()


def _no_jump() -> list[bound.Stmt]:
    """As the C# compiler has it, control goes on past a jump that has no target."""
    return [bound.Block([])]


@statement_rule(syntax.Return)
def _return(ctx: Context, node: syntax.Return) -> list[bound.Stmt]:
    assert ctx.function is not None
    if Region.FINALLY in ctx.regions:
        ctx.report(errors.LEAVES_FINALLY, node.span)
    value = values.operand(ctx, node.value) if node.value else None
    statement = bound.Return(value, span=node.span)
    if ctx.function.infers_result:
        ctx.function.returns.append(statement)
        return [statement]
    method = ctx.function.method
    wanted = bodies.returned_type(method)
    if method.is_iterator:
        statement.value = ctx.error(errors.RETURN_IN_ITERATOR, node.span)
    elif value is None:
        if wanted is not VOID and not isinstance(wanted, UnknownType):
            ctx.report(errors.RETURN_NEEDS_VALUE, node.span, type=wanted)
    elif wanted is VOID:
        code = errors.RETURN_IN_VOID if method.type is VOID else errors.RETURN_IN_PLAIN_TASK
        statement.value = ctx.error(code, node.span, name=method.name)
    else:
        _check_reference(ctx, method, value)
        statement.value = converting.convert(ctx, value, wanted)
    return [statement]


def _check_reference(ctx: Context, method: Method, value: bound.Expr) -> None:
    is_reference = isinstance(value, bound.RefOf)
    if is_reference != bool(method.ref_kind) and not values.is_unsure(value):
        ctx.report(errors.RETURN_NEEDS_REF if method.ref_kind else errors.RETURN_BY_REF, value.span)
    elif isinstance(value, bound.RefOf) and isinstance(value.place, bound.VariableUse):
        variable = value.place.variable
        if not variable.ref_kind and variable.function is method:
            is_local = isinstance(variable, Local)
            code = errors.RETURNS_LOCAL_BY_REF if is_local else errors.RETURNS_PARAMETER_BY_REF
            ctx.report(code, value.span, name=variable.name)


@statement_rule(syntax.YieldReturn, syntax.YieldBreak)
def _yield(ctx: Context, node: syntax.YieldReturn | syntax.YieldBreak) -> list[bound.Stmt]:
    method = ctx.method
    assert method is not None
    if method.kind is MethodKind.LAMBDA:
        return [bound.Evaluate(ctx.error(errors.YIELD_IN_LAMBDA, node.span))]
    if not method.is_iterator:
        ctx.report(errors.NOT_AN_ITERATOR_TYPE, method.span, name=method.name, type=method.type)
        return [bound.BadStmt()]
    if Region.FINALLY in ctx.regions:
        ctx.report(errors.YIELD_IN_FINALLY, node.span)
    if isinstance(node, syntax.YieldBreak):
        return [bound.YieldBreak()]
    if Region.FINALLY not in ctx.regions:
        if Region.TRY_WITH_CATCH in ctx.regions:
            ctx.report(errors.YIELD_IN_TRY, node.span)
        elif Region.CATCH in ctx.regions:
            ctx.report(errors.YIELD_IN_CATCH, node.span)
    return [
        bound.YieldReturn(values.converted(ctx, node.value, bodies.yielded_type(method) or UNKNOWN))
    ]
