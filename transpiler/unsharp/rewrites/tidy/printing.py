"""A line is printed in one go, and a prompt belongs to its `input`."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.model.types import CHAR, STRING, ArrayType, is_named, is_numeric
from unsharp.rewrites.fstrings import is_text
from unsharp.rewrites.tidy.collections import simplify_comprehension
from unsharp.rewrites.tidy.loops import as_clause
from unsharp.rewrites.tidy.site import Site
from unsharp.rewrites.tidy.text import repetition
from unsharp.tree import Node, walk

_NEVER_RAISING = ("str", "abs", "ord", "int32", "int64", "format_double")


def _unended(statement: core.Stmt | None) -> core.Expr | None:
    """The text of `print(text, end="")`."""
    match statement:
        case core.Evaluate(
            core.Call(core.Global("print"), [text, core.Keyword("end", core.Constant(""))])
        ):
            if is_text(text):
                return text
            return core.FString([core.Formatted(text)]) if effects.is_immutable(text) else None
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
    if any(map(_may_raise, walk(piece, *parts[0].conditions))):
        return False
    pieces = simplify_comprehension(core.Comprehension("generator", [parts[0]], piece), True)
    line = build.call(
        "print", build.method(build.constant(""), "join", pieces), effect=core.Effect.WRITES
    )
    return site.fits(0, line) and site.replace(2, core.Evaluate(line))


def _may_raise(part: Node) -> bool:
    """The pieces before it would then be missing from the output."""
    match part:
        case core.Binary(_, "/" | "//" | "%", divisor):
            return not (isinstance(divisor, core.Constant) and divisor.value)
        case core.Call(core.Global(name)):
            return name not in _NEVER_RAISING
    return isinstance(part, core.Call | core.Subscript | core.Attribute)


def _runs_no_code(source: core.Expr, piece: core.Expr) -> bool:
    """An iterator or a `__str__` could print too."""
    match source:
        case core.Call(core.Global("reversed" | "enumerate"), [inner]):
            source = inner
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


def print_repeated(loop: core.For, site: Site) -> bool:
    """`for _ in range(n): print("-", end="")` is `print("-" * n, end="")`."""
    parts = as_clause(loop, site)
    piece = parts and _unended(parts[1])
    repeated = repetition(parts[0], piece) if parts and piece else None
    if repeated is None:
        return False
    return site.replace(1, core.Evaluate(_printing(repeated, [_no_line_end()])))


def print_together(first: core.Evaluate, site: Site) -> bool:
    """`print("a", end=""); print(f"{b}")` is `print(f"a{b}")`."""
    text, following = _unended(first), site.at(1)
    if text is None or following is None or has_comments(first, following):
        return False
    match following:
        case core.Evaluate(core.Call(core.Global("print"), [])):
            more, ending = None, list[core.Expr]()
        case _ if following.trivia:  # A blank line parts them.
            return False
        case core.Evaluate(core.Call(core.Global("print"), [more])) if _cannot_fail(more):
            ending = []
        case _ if (more := _unended(following)) and _cannot_fail(more):
            ending = [_no_line_end()]
        case _:
            return False
    joined = text if more is None else _followed_by(text, more)
    if joined is None or effects.writes(text) and more and not isinstance(more, core.Constant):
        return False
    line = _printing(joined, ending)
    return site.fits(0, line) and site.replace(2, core.Evaluate(line))


def _printing(text: core.Expr, ending: list[core.Expr]) -> core.Call:
    text.type = STRING
    return build.call("print", text, *ending, effect=core.Effect.WRITES)


def _no_line_end() -> core.Expr:
    return core.Keyword("end", build.constant(""))


def _followed_by(first: core.Expr, second: core.Expr) -> core.Expr | None:
    parts = [_as_parts(first), _as_parts(second)]
    if parts[0] and parts[1]:
        return core.FString([*parts[0], *parts[1]])
    if isinstance(first, core.Binary) and first.operator == "+" and _as_parts(first.right):
        rest = _followed_by(first.right, second)
        return rest and core.Binary(first.left, "+", rest)
    is_short = all(is_text(text) and not _is_choice(text) for text in (first, second))
    return core.Binary(first, "+", second) if is_short else None


def _is_choice(text: core.Expr) -> bool:
    return isinstance(text, core.Conditional | core.Logical)


def _as_parts(text: core.Expr) -> list[core.Expr] | None:
    match text:
        case core.FString(parts):
            return parts
        case core.Constant(str()):
            return [text]
    is_field = effects.is_trivial(text) and effects.is_immutable(text)
    return [core.Formatted(text)] if is_field else None


def _cannot_fail(text: core.Expr) -> bool:
    """Otherwise what comes before it must be printed first."""
    match text:
        case core.Constant():
            return True
        case core.Name() | core.Attribute(is_own_field=True):
            return effects.is_immutable(text)
        case core.Binary(_, "+" | "-" | "*", effect=core.Effect.NONE):
            return _cannot_fail(text.left) and _cannot_fail(text.right)
        case core.FString(parts) | core.Logical(_, parts):
            return all(map(_cannot_fail, parts))
        case core.Formatted(value) | core.Call(core.Global("format_double" | "int32"), [value]):
            return _cannot_fail(value)
        case core.Call(
            core.Attribute(core.Constant(), "join"),
            [
                core.Comprehension(
                    _, [core.Clause(core.Call(core.Global("range"), limits), _, [])], piece
                )
            ],
        ) if len(limits) < 3:
            return all(map(_cannot_fail, [*limits, piece]))
    return False
