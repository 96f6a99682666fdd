"""The members that make a class of a library a container to Python, by their names alone."""

from __future__ import annotations

from unsharp.model import types
from unsharp.model.symbols import Member, Method, Property, TypeDefinition


def _offered(definition: TypeDefinition, name: str) -> list[Member]:
    return [m for m in definition.named(name) if "public" in m.modifiers and not m.is_static]


def count_of(definition: TypeDefinition) -> Member | None:
    """A class that can only count, such as a counter, does not have a length."""
    is_container = any(
        ancestor.definition.named(name)
        for ancestor in types.ancestry(definition)
        for name in ("GetEnumerator", "this[]", "Contains", "ContainsKey", "Add", "Push", "Enqueue")
    )
    counts = (m for m in _offered(definition, "Count") if not getattr(m, "parameters", None))
    readable = (
        m for m in counts if m.type == types.INT and (not isinstance(m, Property) or m.getter)
    )
    return next(readable, None) if is_container else None


def membership_test_of(definition: TypeDefinition) -> Method | None:
    for name in ("ContainsKey", "Contains"):
        for method in _offered(definition, name):
            if isinstance(method, Method) and method.type == types.BOOL:
                required = [p for p in method.parameters if not p.default]
                if len(required) == 1 and not required[0].ref_kind:
                    return method
    return None
