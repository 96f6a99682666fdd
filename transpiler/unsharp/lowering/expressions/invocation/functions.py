"""A method, a lambda or a local function as a `def`."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.diagnostics import ConversionError
from unsharp.flow.members.member_uses import MemberUses
from unsharp.flow.storage.references import Passing, References
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, statement_rule
from unsharp.lowering.expressions.collections import iterators
from unsharp.lowering.expressions.invocation import parameters
from unsharp.lowering.expressions.storage import places, references, results, variables
from unsharp.lowering.values import copies, defaults
from unsharp.model import bound
from unsharp.model.symbols import Method, MethodKind, Parameter
from unsharp.model.types import VOID
from unsharp.source import NOWHERE

Prologue = Callable[[], list[core.Stmt]]


@statement_rule(bound.LocalFunction)
def _local_function(ctx: Context, local: bound.LocalFunction) -> list[core.Stmt]:
    return [lower_function(ctx, local.method, ctx.variable(local.method))]


def lower_function(
    ctx: Context,
    method: Method,
    variable: core.Variable,
    *,
    this: core.Name | None = None,
    prologue: Prologue | None = None,
) -> core.Function:
    """`this` becomes the first parameter. What `prologue` gives comes before the body."""
    is_inner = method.kind in (MethodKind.LAMBDA, MethodKind.LOCAL_FUNCTION)
    owner = ctx.frame.owner if is_inner else method.owner or ctx.frame.owner
    function = core.Function(variable, [], [], is_async=method.is_async)
    function.span = method.span if method.whole_span is NOWHERE else method.whole_span
    with ctx.inside(owner, method, ctx.frame.this if is_inner else this):
        function.parameters = [core.Parameter(this.variable)] if this else []
        function.parameters += parameters.declared(ctx, method)
        function.returns = parameters.result_hint(ctx, method)
        todos = ctx.todos
        try:
            _fill(ctx, method, function, prologue)
        except ConversionError:
            raise
        except Exception as fault:
            if method.kind is MethodKind.LAMBDA:
                raise
            function.body = _after_fault(ctx, method, fault)
        ctx.todos = todos
    return function


def _fill(ctx: Context, method: Method, function: core.Function, prologue: Prologue | None) -> None:
    body = [s for parameter in method.parameters if method.body for s in _on_entry(ctx, parameter)]
    body += _parameters_copied(ctx, method)
    body += prologue() if prologue else []
    body += ctx.statements(method.body)
    may_run_out = method.type == VOID and not (
        body and isinstance(body[-1], core.Return | core.Raise)
    )
    if method.body and may_run_out and ctx.fact(References).returned(method):
        body.append(results.returning(ctx, None))
    function.body = body
    if method.is_iterator:
        iterators.finish(ctx, method, function)
    if method.is_async and method.type == VOID:
        function.decorators.append(build.known("fire_and_forget"))


def _on_entry(ctx: Context, parameter: Parameter) -> list[core.Stmt]:
    name = core.Name(ctx.variable(parameter), type=parameter.type)
    _name_parts(ctx, parameter, name)
    passing = ctx.fact(References).passing(parameter)
    if parameter.ref_kind == "out":
        if passing is Passing.RETURNED:
            return variables.declare(ctx, parameter, None)
        if variables.is_filled_in_parts(ctx, parameter):
            empty = defaults.default_value(ctx, parameter.type)
            fill = build.assign(references.content(name), empty)
            return [core.If(build.is_none(variables.read(ctx, parameter)), [fill])]
    if passing is not Passing.CELL and ctx.fact(References).is_in_cell(parameter):
        # Another variable, so that the parameter keeps its type.
        cell = core.Name(core.Variable(f"{name.variable.name}_ref"))
        ctx.subjects[parameter] = references.content(core.Name(cell.variable))
        return [
            core.Declare(cell),
            build.assign(core.Name(cell.variable), references.new_cell(name)),
        ]
    return []


def _name_parts(ctx: Context, parameter: Parameter, whole: core.Expr) -> None:
    """The range variables of a query travel together in a tuple."""
    for index, part in enumerate(parameter.parts):
        name = None if part.parts else ctx.spell(part.name)
        ctx.subjects[part] = build.element(whole, index, name)
        _name_parts(ctx, part, ctx.subjects[part])


def _after_fault(ctx: Context, method: Method, fault: Exception) -> list[core.Stmt]:
    span = method.body.span if method.body else method.span
    ctx.todos = []
    untranslated.report_fault(ctx, span, (method.associated or method).name, fault)
    raising = core.Raise(build.call("NotImplementedError", build.constant(method.name)))
    return annotate([raising], span, None, ctx.todos)


def _parameters_copied(ctx: Context, method: Method) -> list[core.Stmt]:
    """The library passes structs to a callback uncopied, and an iterator may start many times."""
    is_callback = method.kind is MethodKind.LAMBDA or method in ctx.fact(MemberUses).used_as_value
    changed = [p for p in method.parameters if not p.ref_kind and copies.is_mutated(ctx, p)]
    own = [bound.VariableUse(p, type=p.type) for p in changed if is_callback or method.is_iterator]
    made = ((use, copies.copied(ctx, ctx.value(use), use.type)) for use in own)
    return [statement for use, copy in made for statement in places.store(ctx, use, copy)]
