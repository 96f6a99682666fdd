"""A line is printed in one go, and a prompt belongs to its `input`."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.model.types import CHAR, STRING, ArrayType, is_named, is_numeric
from unsharp.rewrites.tidy.collections import simplify_comprehension
from unsharp.rewrites.tidy.loops import as_clause
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import walk


def _unended(statement: core.Stmt | None) -> core.Expr | None:
    """The text of `print(text, end="")`."""
    match statement:
        case core.Evaluate(
            core.Call(core.Global("print"), [text, core.Keyword("end", core.Constant(""))])
        ):
            is_text = isinstance(text, core.FString) or text.type in (STRING, CHAR)
            return text if is_text else None
        case core.Evaluate(
            core.Call(core.Global("print"), [value, core.Keyword("end", core.Constant() as end)])
        ):
            return core.FString([core.Formatted(value), end])
    return None


def print_joined(loop: core.For, site: Site) -> bool:
    """A loop that prints the pieces of one line, and the `print()` that ends it."""
    match site.at(1):
        case core.Evaluate(core.Call(core.Global("print"), [])) as ending if not has_comments(
            ending
        ):
            parts = as_clause(loop, site)
        case _:
            return False
    piece = parts and _unended(parts[1])
    if not parts or not piece or site.around.is_guarded or site.around.program.minds_bad_indexes:
        return False
    if effects.writes(parts[0], piece) or not _runs_no_code(loop.source, piece):
        return False
    pieces = simplify_comprehension(core.Comprehension("generator", [parts[0]], piece), True)
    line = build.call(
        "print", build.method(build.constant(""), "join", pieces), effect=core.Effect.WRITES
    )
    return site.fits(0, line) and site.replace(2, core.Evaluate(line))


def _runs_no_code(source: core.Expr, piece: core.Expr) -> bool:
    """An iterator or a `__str__` could print too."""
    is_stored = isinstance(source.type, ArrayType) or build.is_call(source, "range")
    is_stored = is_stored or bool(
        source.type and is_named(source.type, "System.Collections.Generic.List")
    )
    fields = (found.value.type for found in walk(piece) if isinstance(found, core.Formatted))
    return is_stored and all(t and (t in (STRING, CHAR) or is_numeric(t)) for t in fields)


def prompt(asking: core.Evaluate, site: Site) -> bool:
    """`print("Name: ", end=""); name = input()` is `name = input("Name: ")`."""
    text, reading = _unended(asking), site.at(1)
    if text is None or not isinstance(reading, core.Assign) or has_comments(reading):
        return False
    value = reading.value
    call = _first_call(value)
    if value is None or call is None or call.arguments or not build.is_call(call, "input"):
        return False
    target = reading.targets[0]
    if not isinstance(target, core.Name) or not site.fits(len(" = "), target, value, text):
        return False
    call.arguments = [text]
    return site.replace(2, reading)


def _first_call(value: core.Expr | None) -> core.Call | None:
    """In `int(input().strip())`, the call of `input`."""
    match value:
        case core.Call(core.Attribute(inner)) | core.Call(core.Global(), [inner, *_]):
            return _first_call(inner)
    return value if isinstance(value, core.Call) else None
