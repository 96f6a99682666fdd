"""Writes out conversions as nodes, and reports those that do not exist."""

from __future__ import annotations

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import collections, delegates, lambdas, untranslated, values
from unsharp.binding.rules import constants, conversions, convertibility, relations
from unsharp.binding.type_names import resolve_type
from unsharp.diagnostics import expressions as errors
from unsharp.diagnostics.translation import UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.bound import ConversionKind as Kind
from unsharp.model.symbols import Method
from unsharp.model.types import NullableType, TupleType, Type, UnknownType, without_nullable
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


def convert(ctx: Context, value: bound.Expr, target: Type) -> bound.Expr:
    """Convert implicitly. The result is never pending."""
    if isinstance(value, pending.Pending):
        return _finish(ctx, value, target, None)
    if value.type is target:
        return value
    return _implicit(ctx, value, target) or _refuse(ctx, value, target)


def cast(ctx: Context, value: bound.Expr, target: Type, span: Span) -> bound.Expr:
    """Convert as a cast at `span` does."""
    if isinstance(value, pending.Pending):
        value = _finish(ctx, value, target, span)
    result = _implicit(ctx, value, target) or _explicit(ctx, value, target, span)
    if result is None:
        return _refuse_cast(ctx, value, target, span)
    if result is value or not isinstance(result, bound.Convert | bound.ConvertTuple):
        result = bound.Convert(result, Kind.IDENTITY, type=target, constant=result.constant)
    if isinstance(result, bound.Convert):
        result.is_explicit = True
    result.span = span
    return result


@expression_rule(syntax.Cast)
def _cast(ctx: Context, node: syntax.Cast) -> bound.Expr:
    return cast(ctx, values.operand(ctx, node.value), resolve_type(ctx, node.type), node.span)


@expression_rule(syntax.As)
def _as(ctx: Context, node: syntax.As) -> bound.Expr:
    value, target = values.value(ctx, node.value), resolve_type(ctx, node.type)
    if not (relations.accepts_null(target) or relations.has_unknown_base(target)):
        code = errors.AS_VALUE_TYPE if types.is_value_type(target) else errors.AS_TYPE_PARAMETER
        return ctx.error(code, node.span, type=target)
    if value.type is not types.NULL and not conversions.may_match(value.type, target):
        return ctx.error(errors.AS_IMPOSSIBLE, node.span, source=value.type, target=target)
    untranslated.warn_of_type(ctx, target, node.type.span)
    return bound.As(value, type=target, span=node.span)


def _implicit(ctx: Context, value: bound.Expr, target: Type) -> bound.Expr | None:
    if value.type is types.NULL and types.is_named(target, "System.Span", "System.ReadOnlySpan"):
        return bound.Default(type=target, span=value.span)
    if found := _standard(ctx, value, target):
        return found
    if value.type is types.DYNAMIC:
        return _node(ctx, value, Kind.DYNAMIC, target)
    if convertibility.is_formattable(value, target):
        return _node(ctx, value, Kind.UPCAST, target)
    operator = conversions.user_defined(value, target, is_explicit=False)
    return operator and _through(ctx, value, operator, target)


def _standard(ctx: Context, value: bound.Expr, target: Type) -> bound.Expr | None:
    kind = conversions.standard(value.type, target)
    if kind is None and conversions.constant_fits(value, target):
        kind = Kind.ENUM if relations.is_enum(target) else Kind.NUMERIC
        kind = Kind.NULLABLE if isinstance(target, NullableType) else kind
    return kind and _built_in(ctx, value, kind, target, None)


def _explicit(ctx: Context, value: bound.Expr, target: Type, span: Span) -> bound.Expr | None:
    if kind := conversions.explicit(value.type, target):
        return _built_in(ctx, value, kind, target, span)
    operator = conversions.user_defined(value, target, is_explicit=True)
    return operator and _through(ctx, value, operator, target)


def _built_in(
    ctx: Context, value: bound.Expr, kind: Kind, target: Type, cast_at: Span | None
) -> bound.Expr:
    if kind is Kind.IDENTITY:
        if isinstance(target, TupleType) and not relations.same(value.type, target):
            return _convert_tuple(ctx, value, target, cast_at)
        return value
    if kind is Kind.NULLABLE:
        return _convert_nullable(ctx, value, target, cast_at)
    result = _node(ctx, value, kind, target, cast_at)
    if value.constant is not None and kind in (Kind.NUMERIC, Kind.ENUM):
        try:
            result.constant = constants.converted(
                _sure_digits(value, target), target, ctx.is_checked is False
            )
        except OverflowError:
            is_decimal = types.DECIMAL in (value.type, target)
            code = errors.CONSTANT_DOES_NOT_FIT if is_decimal else errors.CONSTANT_CAST_OVERFLOWS
            return ctx.error(code, result.span, value=value.constant, target=target)
    return result


def _node(
    ctx: Context, value: bound.Expr, kind: Kind, target: Type, cast_at: Span | None = None
) -> bound.Convert:
    span = cast_at or value.span
    return bound.Convert(value, kind, cast_at is not None, ctx.is_checked, type=target, span=span)


def _step(ctx: Context, value: bound.Expr, target: Type, cast_at: Span | None) -> bound.Expr:
    """One part of a conversion that is known to exist."""
    found = _implicit(ctx, value, target) or _explicit(ctx, value, target, cast_at or value.span)
    return found or _node(ctx, value, Kind.UNKNOWN, target)


def _convert_nullable(
    ctx: Context, value: bound.Expr, target: Type, cast_at: Span | None
) -> bound.Expr:
    source, plain = value.type, without_nullable(target)
    if not isinstance(source, NullableType):
        return _node(ctx, _step(ctx, value, plain, cast_at), Kind.NULLABLE, target)
    if plain is target:
        unwrapped = _node(ctx, value, Kind.NULLABLE, source.underlying, cast_at)
        return _step(ctx, unwrapped, target, cast_at)
    subject = object()
    item = bound.Placeholder(subject, type=source.underlying, span=value.span)
    inner = _step(ctx, item, plain, cast_at)
    if isinstance(inner, bound.Convert):
        inner.operand, inner.type, inner.is_lifted = value, target, True
        return inner
    if inner is item:
        return value
    return bound.ConditionalAccess(value, subject, inner, type=target, span=value.span)


def _sure_digits(value: bound.Expr, target: Type) -> object:
    """A `float` gives a `decimal` seven digits."""
    is_shortened = (value.type, target) == (types.FLOAT, types.DECIMAL)
    return float(f"{value.constant:.7g}") if is_shortened else value.constant


def _convert_tuple(
    ctx: Context, value: bound.Expr, target: TupleType, cast_at: Span | None
) -> bound.Expr:
    subject, span = object(), value.span
    items = []
    for index, source in enumerate(relations.components(value.type)):
        whole = bound.Placeholder(subject, type=value.type, span=span)
        element = bound.TupleElement(whole, index, type=source, span=span)
        items.append(_step(ctx, element, target.elements[index], cast_at))
    return bound.ConvertTuple(value, subject, items, type=target, span=span)


def _through(
    ctx: Context, value: bound.Expr, operator: conversions.UserConversion, target: Type
) -> bound.Expr:
    applied = _node(ctx, _step(ctx, value, operator.source, None), Kind.USER, operator.target)
    if operator.method.is_untranslated:
        return _step(ctx, _unlisted(ctx, applied.operand, operator.target), target, None)
    applied.method = _checked_twin(operator.method) if ctx.is_checked else operator.method
    applied.is_lifted = operator.is_lifted
    return _step(ctx, applied, target, None)


def _checked_twin(method: Method) -> Method:
    """The `explicit operator checked` with the same signature, if there is one."""
    signature = method.parameters[0].type, method.type
    for twin in method.owner.named("op_CheckedExplicit") if method.owner else ():
        if isinstance(twin, Method) and (twin.parameters[0].type, twin.type) == signature:
            return twin
    return method


def _finish(ctx: Context, value: pending.Pending, target: Type, cast_at: Span | None) -> bound.Expr:
    def each(item: bound.Expr, type_: Type) -> bound.Expr:
        if isinstance(type_, UnknownType):
            return values.loosely(ctx, item)
        if cast_at and not convertibility.converts(item, type_):
            return cast(ctx, item, type_, item.span)
        return convert(ctx, item, type_)

    plain = without_nullable(target)
    result: bound.Expr
    match value:
        case pending.PendingValue():
            result = value.finish(target)
        case pending.PendingLambda():
            result = lambdas.finish(ctx, value, target)
        case pending.PendingGroup():
            result = delegates.finish(ctx, value, target)
        case pending.PendingCollection():
            result = collections.finish(ctx, value, plain)
        case pending.PendingChoice(choices):
            type_ = _choice_type(value, target, cast_at is not None)
            result = value.finish([each(choice, type_) for choice in choices], type_)
        case pending.PendingTuple(items):
            fits = isinstance(plain, TupleType) and len(plain.elements) == len(items)
            if not (fits or value.type is not pending.TYPELESS or isinstance(target, UnknownType)):
                return values.natural(ctx, value)
            wanted = relations.components(plain if fits else value.type)
            done = list(map(each, items, wanted or [types.UNKNOWN] * len(items)))
            own = TupleType(tuple(item.type for item in done), value.names)
            result = bound.TupleLiteral(done, type=plain if fits else own, span=value.span)
        case _:
            result = values.readable(ctx, value)
    return result if cast_at else convert(ctx, result, target)


def _choice_type(choice: pending.PendingChoice, target: Type, is_cast: bool) -> Type:
    if choice.type is pending.TYPELESS:
        return target
    if is_cast or convertibility.has_natural_conversion(choice, target):
        return choice.type
    fits = all(convertibility.converts(value, target) for value in choice.values)
    return target if fits else choice.type


def _unlisted(ctx: Context, value: bound.Expr, target: Type) -> bound.Expr:
    ctx.report(UNKNOWN_MEMBER, value.span, name=f"({target}){value.type}")
    return _node(ctx, value, Kind.UNKNOWN, target)


def _refuse(ctx: Context, value: bound.Expr, target: Type) -> bound.Expr:
    source, plain = value.type, without_nullable(target)
    if source is types.NULL:
        is_parameter = isinstance(target, types.TypeParameter)
        code = errors.NULL_TO_TYPE_PARAMETER if is_parameter else errors.NULL_TO_VALUE_TYPE
    elif source is types.VOID:
        code = errors.NO_CONVERSION
    elif conversions.may_be_unlisted(source, target):
        return _unlisted(ctx, value, target)
    elif value.constant is not None and source == types.INT and types.is_integer(plain):
        code = errors.CONSTANT_DOES_NOT_FIT
    elif _lacks_suffix(value, target):
        code = errors.LITERAL_LACKS_SUFFIX
    else:
        code = errors.CAST_NEEDED if conversions.can_cast(source, target) else errors.NO_CONVERSION
    suffix = "f" if target == types.FLOAT else "m"
    ctx.report(code, value.span, source=source, target=target, value=value.constant, suffix=suffix)
    return bound.BadExpr(type=target, span=value.span)


def was_refused(result: bound.Expr) -> bool:
    """Whether it stands for a value that had no conversion to its type."""
    return isinstance(result, bound.BadExpr) and not (
        result.what or relations.is_opaque(result.type)
    )


def _lacks_suffix(value: bound.Expr, target: Type) -> bool:
    is_double = isinstance(value, bound.Literal) and value.type == types.DOUBLE
    return is_double and target in (types.FLOAT, types.DECIMAL)


def _refuse_cast(ctx: Context, value: bound.Expr, target: Type, span: Span) -> bound.Expr:
    if value.type is types.NULL:
        return _refuse(ctx, value, target)
    if conversions.may_be_unlisted(value.type, target):
        return _unlisted(ctx, value, target)
    if relations.has_unknown_base(value.type):
        return _node(ctx, value, Kind.UNKNOWN, target, span)
    return ctx.error(errors.NO_CAST, span, source=value.type, target=target)
