"""Whether a program can meet a character on which a Python method and .NET's disagree.

`"straße".upper()` is one letter longer in Python. A program that reads no text and computes no
character has only those of its literals, and keeps Python's methods if they are harmless.
"""

import unicodedata
from collections.abc import Callable

from unsharp.flow.proofs.characters import Characters
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.flow.values.sources import library_member
from unsharp.lowering.context import Context
from unsharp.lowering.values.text import cultures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import CHAR, STRING, ArrayType, NamedType, Type

# These only pass on, cut up and join the characters that they are given, or write plain ones.
_CLOSED_SPACES = ("System.Collections", "System.Linq", "System.Text.RegularExpressions")
_CLOSED_TYPES = """
    Object ValueType String Char StringBuilder Boolean SByte Byte Int16 UInt16 Int32 UInt32 Int64
    UInt64 Single Double Decimal BigInteger Complex Enum Guid Version DateTime DateTimeOffset
    DateOnly TimeOnly TimeSpan Convert BitConverter Nullable Type MemberInfo Exception Path
    ArgumentException MemoryExtensions Span ReadOnlySpan TextInfo StringWriter StringReader
"""
_MAKING_CHARACTERS = ("ToChar", "ConvertFromUtf32", "Normalize", "Unescape", "ChangeType")


def unusual_characters(program: Program) -> frozenset[str]:
    """Those in its literals that are not printable ASCII."""
    constants = (*program.nodes(bound.Literal), *program.nodes(bound.FieldAccess))
    texts = (found.constant for found in constants)
    unusual = (t for t in texts if isinstance(t, str) and not (t.isascii() and t.isprintable()))
    return frozenset("".join(unusual))


def is_open(program: Program) -> bool:
    """Whether it may have any character at all."""
    entry = program.entry_point
    if entry is None or program.nodes(bound.UnboundMember):
        return True
    for expr in program.expressions():
        member = library_member(expr)
        if isinstance(expr, bound.VariableUse) and expr.variable in entry.parameters:
            return True
        if isinstance(expr, bound.Convert) and expr.type == CHAR and _is_any_code(program, expr):
            return True
        if member and member.owner and member.name != "NewLine":
            is_closed = member.owner.namespace.startswith(_CLOSED_SPACES) or (
                member.owner.name in _CLOSED_TYPES.split()
            )
            is_filled = member.entry is not None and member.entry.changes and "Read" in member.name
            gives_text = is_filled or _has_text(member.type) or "Deserialize" in member.name
            if member.name in _MAKING_CHARACTERS or (gives_text and not is_closed):
                return True
    return any(default.type == CHAR for default in program.nodes(bound.Default))


def _has_text(type_: Type) -> bool:
    if isinstance(type_, ArrayType):
        return _has_text(type_.element)
    parts = type_.arguments if isinstance(type_, NamedType) else ()
    return type_ in (STRING, CHAR) or any(map(_has_text, parts))


def _is_any_code(program: Program, cast: bound.Convert) -> bool:
    if cast.operand.type == CHAR or cast.kind is not bound.ConversionKind.NUMERIC:
        return False
    if not intervals.is_integral(cast.operand.type):
        return True
    return not intervals.within(program.fact(Ranges).of(cast.operand), (32, 126))


def may_hold(ctx: Context, is_awkward: Callable[[str], bool], *texts: bound.Expr) -> bool:
    """Whether one of these texts may, or without them, any text of the program."""
    has_any = ctx.options.exact and ctx.fact(is_open)
    if not (has_any or any(map(is_awkward, ctx.fact(unusual_characters)))):
        return False
    return not texts or any(ctx.fact(Characters).may_hold(text, is_awkward) for text in texts)


def has_plain_letters(ctx: Context) -> bool:
    return ctx.fact(cultures.Changes).has_plain_letters()


def changed_case(ctx: Context, method: str, operand: str, culture: str, *texts: bound.Expr) -> str:
    """A template. `method` is upper or lower, and `culture` a template, or "" for the current."""
    is_invariant = culture == repr(cultures.INVARIANT)
    is_local = not is_invariant and (bool(culture) or not has_plain_letters(ctx))
    if is_local or may_hold(ctx, _has_odd_case, *texts):
        return f"to_{method}({operand}{culture and ', '}{culture})"
    return f"{operand}.{method}()"


def _has_odd_case(char: str) -> bool:
    return len(char.upper()) > 1 or char in "İıſΣς"


def folded(ctx: Context, operand: str, *texts: bound.Expr) -> str:
    """A template for a text that is the same for all that differ only in case."""
    is_awkward = may_hold(
        ctx, lambda char: _has_odd_case(char) or char.upper().lower() != char.lower(), *texts
    )
    return f"fold_case({operand})" if is_awkward else f"{operand}.lower()"


def is_searched_by_code(ctx: Context, *texts: bound.Expr) -> bool:
    """Whether a search by the rules of the culture finds just what `str.find` does."""
    return has_plain_letters(ctx) and not may_hold(ctx, _has_no_place_of_its_own, *texts)


def _has_no_place_of_its_own(char: str) -> bool:
    is_hidden = unicodedata.category(char) in ("Cc", "Cf", "Mn", "Me") and char not in "\t\n\v\f\r"
    return is_hidden or not unicodedata.is_normalized("NFKC", char)


def white_space(ctx: Context, *texts: bound.Expr) -> str:
    """A template for the argument of `strip`: none where Python's own idea of it will do."""
    return "WHITE_SPACE" if may_hold(ctx, "\x1c\x1d\x1e\x1f".__contains__, *texts) else ""
