"""Python 3.11 allows no backslash, and no third kind of quote, in the braces of an f-string."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.model.types import CHAR, STRING
from unsharp.tree import CHILD_FIELDS, Node, replace_children, walk

_CONVERSIONS = {"r": "repr", "a": "ascii", "s": "str"}


def mend_f_strings(module: core.Module) -> None:
    def mend(found: Node) -> Node:
        if not CHILD_FIELDS[type(found)]:
            return found
        replace_children(found, mend)
        return _legal(found) if type(found) is core.FString else found

    mend(module)


def _legal(expr: core.FString) -> core.Expr:
    """Fields that cannot stand in braces are joined to the rest with `+`."""
    pieces: list[core.Expr] = []
    run: list[core.Expr] = []
    for part in expr.parts:
        if isinstance(part, core.Formatted) and not _fits_in_braces(part):
            pieces += [*_literal(run), _as_text(part)]
            run = []
        else:
            run.append(part)
    joined, *rest = [*pieces, *_literal(run)] or [build.constant("")]
    for piece in rest:
        joined = core.Binary(joined, "+", piece)
    joined.type = STRING
    return joined


def _literal(parts: list[core.Expr]) -> list[core.Expr]:
    texts = [str(part.value) for part in parts if isinstance(part, core.Constant)]
    if len(texts) < len(parts):
        return [core.FString(parts)]
    return [build.constant("".join(texts))] if any(texts) else []


def _fits_in_braces(field: core.Formatted, is_nested: bool = False) -> bool:
    if not _is_plain(field.spec) or any(brace in field.spec for brace in "{}"):
        return False
    for found in walk(field.value, stop_at=core.FString):
        if isinstance(found, core.Constant) and isinstance(found.value, str | bytes):
            text = found.value if isinstance(found.value, str) else repr(found.value)[2:-1]
            if is_nested or not _is_plain(text):
                return False
        elif isinstance(found, core.FString) and (
            is_nested or not all(map(_fits_when_nested, found.parts))
        ):
            return False
    return True


def _fits_when_nested(part: core.Expr) -> bool:
    if isinstance(part, core.Formatted):
        return _fits_in_braces(part, is_nested=True)
    return isinstance(part, core.Constant) and _is_plain(str(part.value))


def _is_plain(text: str) -> bool:
    return text.isprintable() and not any(character in text for character in "\\'\"")


def _as_text(field: core.Formatted) -> core.Expr:
    value = field.value
    if field.conversion:
        value = build.call(_CONVERSIONS[field.conversion], value)
    if field.spec:
        return build.call("format", value, build.constant(field.spec))
    return value if is_text(value) else build.call("str", value)


def is_text(value: core.Expr) -> bool:
    """Whether it is certainly a `str`, and not None."""
    match value:
        case _ if is_made_text(value):
            return True
        case core.Conditional(_, when_true, when_false):
            return is_text(when_true) and is_text(when_false)
        case core.Logical("or", [*_, final]):
            return value.type in (STRING, None) and is_text(final)
    return value.type in (STRING, CHAR)


def is_made_text(value: core.Expr) -> bool:
    """Whether Python itself builds it as a `str`."""
    match value:
        case core.Constant(str()) | core.FString() | core.Call(core.Global("str" | "format")):
            return True
        case core.Call(core.Attribute(text, "join" | "ljust" | "rjust")):
            return is_made_text(text)
        case core.Binary(left, "*" | "+", effect=core.Effect.NONE):
            return is_made_text(left)
    return False
