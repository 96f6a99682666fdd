"""The `StringComparer` that an expression is known to be."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.values.sources import library_member
from unsharp.lowering.context import Context
from unsharp.lowering.values.text import alphabet
from unsharp.model import bound
from unsharp.model.bound import unconverted


def known_key(ctx: Context, comparer: bound.Expr, is_ordering: bool) -> core.Expr | None:
    """A function whose results order or compare as the comparer says; `None` for ordinal."""
    member = library_member(unconverted(comparer))
    if not (member and member.owner and member.owner.full_name == "System.StringComparer"):
        return None
    ignores_case = member.name.endswith("IgnoreCase")
    if member.name.startswith(("Create", "From")):
        return None
    is_alike = alphabet.has_plain_letters(ctx) if is_ordering else alphabet.is_searched_by_code(ctx)
    if "Culture" in member.name and not is_alike:
        return None
    if is_ordering and "Culture" in member.name:
        return build.known("caseless_key" if ignores_case else "culture_key")
    return build.known("fold_case") if ignores_case else build.constant(None)
