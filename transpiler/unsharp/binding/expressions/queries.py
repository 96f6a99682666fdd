"""Query expressions, as the calls that they stand for.

Where C# carries several range variables in a hidden anonymous object, these calls carry a tuple.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import arguments, calls, lambdas, values
from unsharp.binding.rules import relations
from unsharp.binding.type_names import resolve_type
from unsharp.diagnostics import calls as errors
from unsharp.model import bound
from unsharp.model.symbols import Method, MethodKind, Parameter
from unsharp.model.types import UNKNOWN, TupleType, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


class RangeVariable(NamedTuple):
    name: str
    span: Span


Row = list[RangeVariable]
Body = Callable[[Context], bound.Expr]


@expression_rule(syntax.Query)
def _query(ctx: Context, node: syntax.Query) -> bound.Expr:
    first, *rest = node.clauses
    assert isinstance(first, syntax.FromClause)
    query = _Query(ctx, _source(ctx, first), [RangeVariable(first.name, first.name_span)])
    clauses = rest[::-1]
    while clauses:
        clause = clauses.pop()
        # A `select` right after a `from` or a `join` becomes that call's own selector.
        joins = isinstance(clause, syntax.FromClause | syntax.JoinClause)
        following = clauses[-1] if joins else None
        selected = following.value if isinstance(following, syntax.SelectClause) else None
        if selected:
            clauses.pop()
        query.apply(clause, selected)
    query.source.span = node.span
    return query.source


def _source(ctx: Context, clause: syntax.FromClause | syntax.JoinClause) -> bound.Expr:
    source = values.loosely(ctx, values.operand(ctx, clause.source))
    if clause.type is None:
        return source
    return calls.call_method(ctx, source, "Cast", [], clause.span, resolve_type(ctx, clause.type))


def _of(node: syntax.Expression) -> Body:
    return lambda inner: values.operand(inner, node)


class _Query:
    def __init__(self, ctx: Context, source: bound.Expr, row: Row) -> None:
        self._ctx = ctx
        self.source = source
        self._row = row
        self._is_untouched = True

    def apply(self, clause: syntax.QueryClause, selected: syntax.Expression | None) -> None:
        row, span = self._row, clause.span
        match clause:
            case syntax.WhereClause(condition=condition):
                self._call("Where", span, self._lambda(_of(condition), span, row))
            case syntax.LetClause(name=name, name_span=name_span, value=value):
                self._call("Select", span, self._lambda(_packed(row, span, value), span, row))
                self._extend(RangeVariable(name, name_span))
            case syntax.FromClause(name=name, name_span=name_span):
                inner = self._lambda(lambda ctx: _source(ctx, clause), span, row)
                self._call(
                    "SelectMany",
                    span,
                    inner,
                    self._pairing(RangeVariable(name, name_span), selected),
                )
            case syntax.JoinClause():
                self._join(clause, selected)
            case syntax.OrderByClause(orderings=orderings):
                for index, ordering in enumerate(orderings):
                    name = ("ThenBy" if index else "OrderBy") + "Descending" * ordering.descending
                    self._call(name, span, self._lambda(_of(ordering.key), span, row))
            case syntax.SelectClause(value=value) if self._is_untouched or not self._is_whole_row(
                value
            ):
                self._call("Select", span, self._lambda(_of(value), span, row))
            case syntax.GroupClause(value=value, key=key):
                parts = [key] if self._is_whole_row(value) else [key, value]
                self._call("GroupBy", span, *(self._lambda(_of(part), span, row) for part in parts))
            case syntax.IntoClause(name=name, name_span=name_span):
                self._row = [RangeVariable(name, name_span)]

    def _join(self, clause: syntax.JoinClause, selected: syntax.Expression | None) -> None:
        span, joined = clause.span, RangeVariable(clause.name, clause.name_span)
        source = _source(self._ctx, clause)
        outer_key = self._lambda(_of(clause.outer_key), span, self._row)
        inner_key = self._lambda(_of(clause.inner_key), span, [joined])
        result = self._pairing(
            RangeVariable(clause.into, span) if clause.into else joined, selected
        )
        self._call(
            "GroupJoin" if clause.into else "Join", span, source, outer_key, inner_key, result
        )

    def _pairing(self, added: RangeVariable, selected: syntax.Expression | None) -> bound.Expr:
        """The selector that takes a row and a new variable."""
        row = self._row
        self._extend(added)
        body = _of(selected) if selected else _packed(self._row, added.span)
        return self._lambda(body, selected.span if selected else added.span, row, [added])

    def _extend(self, added: RangeVariable) -> None:
        if any(variable.name == added.name for variable in self._row):
            self._ctx.report(errors.RANGE_VARIABLE_REPEATED, added.span, name=added.name)
        self._row = [*self._row, added]

    def _is_whole_row(self, value: syntax.Expression) -> bool:
        names = [variable.name for variable in self._row]
        return isinstance(value, syntax.Name) and names == [value.name]

    def _call(self, name: str, span: Span, *given: bound.Expr) -> None:
        self.source = calls.call_method(
            self._ctx, self.source, name, arguments.positional(*given), span
        )
        self._is_untouched = False

    def _lambda(self, body: Body, span: Span, *rows: Row) -> bound.Expr:
        @cache
        def attempt(given: tuple[Type, ...]) -> pending.Trial:
            method = Method("lambda", UNKNOWN, kind=MethodKind.LAMBDA, span=span, is_implicit=True)
            method.parameters = list(map(_parameter, rows, given))
            visible = [part for p in method.parameters for part in p.parts or [p]]
            return lambdas.trial(self._ctx, method, visible, lambda inner: body(inner.nested()))

        kinds = ("",) * len(rows)
        return pending.PendingLambda(
            kinds, None, None, False, False, attempt, type=pending.TYPELESS, span=span
        )


def _parameter(row: Row, type_: Type) -> Parameter:
    if len(row) == 1:
        return Parameter(row[0].name, type_, span=row[0].span)
    elements = relations.components(type_) if isinstance(type_, TupleType) else [UNKNOWN] * len(row)
    parts = [
        Parameter(v.name, element, span=v.span) for v, element in zip(row, elements, strict=True)
    ]
    return Parameter("row", type_, span=row[0].span, parts=parts)


def _packed(row: Row, span: Span, *more: syntax.Expression) -> Body:
    def body(ctx: Context) -> bound.Expr:
        nodes = [*(syntax.Name(variable.span, variable.name, []) for variable in row), *more]
        items = [values.value(ctx, node) for node in nodes]
        return bound.TupleLiteral(
            items, type=TupleType(tuple(item.type for item in items)), span=span
        )

    return body
