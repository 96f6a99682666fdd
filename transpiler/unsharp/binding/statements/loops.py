"""`while`, `do`, `for` and `foreach`."""

from __future__ import annotations

from unsharp.binding import pending, type_names
from unsharp.binding.context import Context, Region, statement_rule
from unsharp.binding.expressions import converting, deconstruction, guesses, protocols, values
from unsharp.binding.rules import convertibility
from unsharp.binding.statements import blocks, local_declarations
from unsharp.model import bound
from unsharp.model.enum_calls import untyped_enum
from unsharp.model.symbols import Local
from unsharp.model.types import Type
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk


def _body(ctx: Context, node: syntax.Statement) -> bound.Stmt:
    return blocks.embedded(ctx.within(Region.LOOP), node)


@statement_rule(syntax.While)
def _while(ctx: Context, node: syntax.While) -> list[bound.Stmt]:
    inner = ctx.nested()
    return [bound.While(values.condition(inner, node.condition), _body(inner, node.body))]


@statement_rule(syntax.Do)
def _do(ctx: Context, node: syntax.Do) -> list[bound.Stmt]:
    inner = ctx.nested()
    return [bound.DoWhile(_body(inner, node.body), values.condition(inner, node.condition))]


@statement_rule(syntax.For)
def _for(ctx: Context, node: syntax.For) -> list[bound.Stmt]:
    inner = ctx.nested()
    first: list[bound.Stmt] = []
    if node.declaration:
        local_declarations.reserve_locals(inner, node.declaration)
        first += local_declarations.declarations(inner, node.declaration, "")
    first += [
        bound.Evaluate(blocks.effect(inner, each), span=each.span) for each in node.initializers
    ]
    condition = values.condition(inner, node.condition) if node.condition else None
    stepping = inner.nested()
    iterators = [blocks.effect(stepping, each) for each in node.iterators]
    return [bound.For(first, condition, _body(inner, node.body), iterators)]


@statement_rule(syntax.ForEach)
def _for_each(ctx: Context, node: syntax.ForEach) -> list[bound.Stmt]:
    around = ctx.nested()
    source = values.operand(around, node.source)
    source = (
        values.loosely(ctx, source)
        if isinstance(source, pending.PendingCollection)
        else values.natural(ctx, source)
    )
    if node.is_await:
        protocols.note_await(ctx, node.span)
    source = guesses.pairs(ctx, source, node.variable)
    element, get_enumerator = protocols.enumeration(ctx, source, node.is_await)
    inner, subject = around.nested(), object()
    target = deconstruction.targets(inner, node.variable)
    if isinstance(target, bound.VariableUse):
        element = _enum_taken_as(source, target.type) or element
    item: bound.Expr = bound.Placeholder(subject, type=element, span=node.variable.span)
    if isinstance(target, bound.Parts):
        deconstruction.fill(inner, target, element)
    elif isinstance(target, pending.PendingValue):
        target = target.finish(element)
    elif convertibility.converts(item, target.type):
        item = converting.convert(ctx, item, target.type)
    else:
        item = converting.cast(ctx, item, target.type, node.variable.span)
    if not isinstance(target, bound.VariableUse | bound.Discard | bound.Parts):
        return [bound.BadStmt("a loop without a variable of its own")]
    _make_read_only(target, node.variable)
    return [
        bound.ForEach(
            source, subject, item, target, _body(inner, node.body), get_enumerator, node.is_await
        )
    ]


def _enum_taken_as(source: bound.Expr, wanted: Type) -> Type | None:
    """The items of `Enum.GetValues(typeof(E))` need no box on their way to an `E` or a number."""
    enum = untyped_enum(source)
    return enum if enum and wanted in (enum, enum.definition.enum_underlying) else None


def _make_read_only(target: bound.Expr, node: syntax.Expression) -> None:
    for use in walk(target):
        if isinstance(use, bound.VariableUse) and use.declares and isinstance(use.variable, Local):
            use.variable.role = "foreach"
            if isinstance(node, syntax.Declaration):
                use.variable.ref_kind = type_names.ref_kind_of(node.type)
