"""`string.Join`, `string.Concat` and `string.Format`."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.values.sources import element_of
from unsharp.library.text.strings import joined, string
from unsharp.lowering import interface
from unsharp.lowering.interface import Context, LibraryCall
from unsharp.lowering.values.text import fstrings, joining, nulls, rendering
from unsharp.lowering.values.text.subjects import Subject, format_of
from unsharp.model import bound
from unsharp.model.types import OBJECT, element_type
from unsharp.tree import clone

SEQUENCES = ("params string?[] values", "params object?[] values", "IEnumerable<string?> values")


def sequence_overloads(head: str, leading: str) -> list[str]:
    """The signatures of a method that takes any values, or any sequence of them."""
    plain = [f"{head}({leading}{values})" for values in SEQUENCES]
    return [*plain, f"{head}<T>({leading}IEnumerable<T> values)"]


@string.rule(
    *sequence_overloads("static string Join", "string? separator, "),
    *(
        s
        for s in sequence_overloads("static string Join", "char separator, ")
        if "<string" not in s
    ),
    *sequence_overloads("static string Concat", ""),
)
def join(call: LibraryCall) -> core.Expr:
    ctx, values = call.ctx, call.argument("values")
    separator: core.Expr = build.constant("")
    if "separator" in call:
        separator = nulls.text_or_empty(ctx, call.arguments["separator"])
    if isinstance(values, bound.Collection) and values.is_params:
        if isinstance(separator, core.Constant):
            pieces = [
                piece
                for item in values.items
                for piece in (separator, *rendering.formatted(ctx, item))
            ]
            return fstrings.join(pieces[1:], prefers_sum=True)
        texts = [rendering.to_text(ctx, item) for item in values.items]
        return joined(separator, build.display("list", *texts))
    return joined(separator, texts_of(ctx, values))


@string.rule("static string Join(string? separator, string?[] value, int startIndex, int count)")
def _join_some(call: LibraryCall) -> core.Expr:
    separator = nulls.text_or_empty(call.ctx, call.arguments["separator"])
    texts = texts_of(call.ctx, call.argument("value"))
    texts = texts if effects.is_trivial(texts) else build.call("list", texts)
    limits = call.value("startIndex"), call.value("count"), build.constant("startIndex")
    return joined(separator, build.call("part_of", texts, *limits))


@string.rule(
    *(
        f"static string Concat({', '.join(f'{type_} str{i}' for i in range(count))})"
        for type_ in ("string?", "ReadOnlySpan<char>")
        for count in (2, 3, 4)
    )
)
def _concatenate(call: LibraryCall) -> core.Expr:
    parts = [rendering.formatted(call.ctx, call.argument(name)) for name in call.arguments]
    return fstrings.join([piece for pieces in parts for piece in pieces], prefers_sum=True)


def texts_of(ctx: Context, values: bound.Expr) -> core.Expr:
    """An iterable of the text of each element."""
    source = interface.iterable(ctx, values)
    if build.is_call(source, "list") and isinstance(source, core.Call) and source.arguments:
        source = source.arguments[0]
    type_ = element_type(values.type) or OBJECT

    def text_of(item: core.Expr) -> core.Expr:
        item.type = type_
        subject = Subject(item, type_, element_of(values, type_))
        return fstrings.join(rendering.rendered(ctx, subject, format_of(ctx, None)))

    if isinstance(source, core.Comprehension) and source.kind in ("generator", "list"):
        return core.Comprehension("generator", source.clauses, text_of(source.element))
    item = build.temporary("item")
    match text := text_of(clone(item)):
        case core.Name():
            return source
        case core.Call(core.Global() as function, [core.Name()]):
            return build.call("map", function, source)
    return core.Comprehension("generator", [core.Clause(source, item)], text)


@string.rule(
    "static string Format(string format, params object?[] args)",
    "static string Format(IFormatProvider? provider, string format, params object?[] args)",
)
def _format(call: LibraryCall) -> core.Expr:
    return fstrings.join(composite_pieces(call, "args"))


def composite_pieces(call: LibraryCall, values: str) -> fstrings.Pieces:
    provider = call.arguments.get("provider")
    return joining.composite(call.ctx, call.argument("format"), call.argument(values), provider)
