"""Names that only type hints use."""

from typing import Any, TypeAlias

__all__ = ["MaybeNone"]

# As in typeshed: `X | MaybeNone` may be None, but a checker does not make each use test for that.
MaybeNone: TypeAlias = Any
