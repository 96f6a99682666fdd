"""No `str` where Python calls it anyway, and no text inside text."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.model.symbols import TypeKind
from unsharp.model.types import STRING, kind_of


def simplify_f_string(expr: core.FString) -> core.Expr:
    parts: list[core.Expr] = []
    for part in expr.parts:
        match part:
            case core.Formatted(core.FString(inner), "", ""):
                parts += inner
            case core.Formatted(core.Constant(str()) as text, "", ""):
                parts.append(text)
            case core.Formatted(core.Call(core.Global("str"), [value]), spec, ""):
                parts.append(
                    core.Formatted(value, spec, "" if _is_plain(value) and not spec else "s")
                )
            case _:
                parts.append(part)
    expr.parts = parts
    return expr


def _is_plain(value: core.Expr) -> bool:
    """Whether an empty format gives what `str` gives."""
    return value.type is not None and kind_of(value.type) in (TypeKind.CLASS, TypeKind.STRUCT)


def simplify_call(call: core.Call) -> core.Expr:
    match call:
        case core.Call(core.Global("print"), [core.Call(core.Global("str"), [value]), *rest]):
            if all(isinstance(other, core.Keyword) for other in rest):
                call.arguments[0] = value
        case core.Call(
            core.Attribute(core.Constant(str(text)), "split"), [core.Constant(str(separator))]
        ):
            if separator:
                words = [core.Constant(word, type=STRING) for word in text.split(separator)]
                return build.display("list", *words)
        case core.Call(core.Attribute(core.Constant(""), "join"), [core.Subscript(whole) as part]):
            if whole.type == STRING:
                return part
        case core.Call(core.Attribute(core.Constant(""), "ljust" | "rjust"), [length]):
            return core.Binary(build.constant(" "), "*", length)
    return call
