"""Which modifiers a declaration can have."""

from __future__ import annotations

from unsharp.binding.context import Context
from unsharp.diagnostics import Code
from unsharp.diagnostics import declarations as errors
from unsharp.model.symbols import TypeKind
from unsharp.syntax import nodes as syntax

ACCESSIBILITY = frozenset({"public", "internal", "protected", "private"})
DISPATCH = frozenset({"virtual", "abstract", "override"})


def valid_modifiers(ctx: Context, node: syntax.Declared, name: str) -> set[str]:
    """Those that are written, without the ones that are reported as errors."""
    found = set(node.modifiers)
    if ctx.owner and ctx.owner.is_implicit:
        return found
    at = node.name_span if isinstance(node, syntax.Named) else node.span
    for modifier in sorted(found & _never_valid(ctx, node)):
        is_field = modifier == "abstract" and isinstance(node, syntax.Field)
        ctx.report(
            errors.ABSTRACT_FIELD if is_field else errors.INVALID_MODIFIER, at, modifier=modifier
        )
        found.remove(modifier)
    is_type = isinstance(node, syntax.TypeDeclaration)
    if code := _type_conflict(found) if is_type else _member_conflict(ctx, found):
        ctx.report(code, at, name=name)
        found -= {"virtual"} if code is errors.ABSTRACT_AND_VIRTUAL else DISPATCH
    return found


def _never_valid(ctx: Context, node: syntax.Declared) -> frozenset[str]:
    in_struct = ctx.owner is not None and ctx.owner.kind is TypeKind.STRUCT
    match node:
        case syntax.TypeDeclaration(keyword="class"):
            return frozenset({"readonly", "virtual", "override", "async"})
        case syntax.TypeDeclaration() | syntax.EnumDeclaration() | syntax.DelegateDeclaration():
            return DISPATCH | {"static", "sealed", "async"}
        case syntax.Field() if "event" not in node.modifiers:
            return DISPATCH | {"sealed", "async"}
        case syntax.Constructor():
            return DISPATCH | {"sealed", "readonly", "async"}
    if not in_struct:
        return frozenset({"readonly"})
    return frozenset({"virtual", "abstract", "sealed"})


def _type_conflict(found: set[str]) -> Code | None:
    if "abstract" in found and found & {"static", "sealed"}:
        return errors.ABSTRACT_AND_SEALED
    return errors.STATIC_AND_SEALED if found >= {"static", "sealed"} else None


def _member_conflict(ctx: Context, found: set[str]) -> Code | None:
    if ctx.owner is None or ctx.owner.kind is TypeKind.INTERFACE:
        return None
    if "static" in found and found & DISPATCH:
        return errors.STATIC_AND_VIRTUAL
    if found & DISPATCH and not found & {"public", "internal", "protected"}:
        return errors.PRIVATE_AND_VIRTUAL
    if found >= {"abstract", "virtual"}:
        return errors.ABSTRACT_AND_VIRTUAL
    return errors.SEALED_WITHOUT_OVERRIDE if "sealed" in found and "override" not in found else None
