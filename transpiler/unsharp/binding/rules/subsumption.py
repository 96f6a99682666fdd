"""Whether earlier patterns leave nothing for a later one. When in doubt, they leave something."""

from __future__ import annotations

from unsharp.binding.rules import relations
from unsharp.model import bound, types

# Each new pattern is compared with this many at most, so that a huge switch stays linear.
_MOST_COMPARED = 100


class Coverage:
    """The values that the patterns so far match for certain."""

    def __init__(self) -> None:
        self._constants: set[tuple[types.Type, object]] = set()
        self._others: list[bound.Pattern] = []

    def add(self, pattern: bound.Pattern) -> None:
        if isinstance(pattern, bound.BinaryPattern) and pattern.operator == "or":
            self.add(pattern.left)
            self.add(pattern.right)
        elif key := constant_key(pattern):
            self._constants.add(key)
        elif len(self._others) < _MOST_COMPARED:
            self._others.append(pattern)

    def includes(self, pattern: bound.Pattern) -> bool:
        if isinstance(pattern, bound.BinaryPattern):
            combine = all if pattern.operator == "or" else any
            return combine(map(self.includes, (pattern.left, pattern.right)))
        if constant_key(pattern) in self._constants:
            return True
        return any(_subsumes(earlier, pattern) for earlier in self._others)


def constant_key(pattern: bound.Pattern | None) -> tuple[types.Type, object] | None:
    """What tells one `case` constant from another."""
    if not isinstance(pattern, bound.ConstantPattern) or pattern.operator != "==":
        return None
    return value_key(pattern.value)


def value_key(value: bound.Expr) -> tuple[types.Type, object] | None:
    if bound.is_null(value):
        return types.NULL, None
    inner = value.operand if isinstance(value, bound.Convert) else value
    if isinstance(inner, bound.UnboundName | bound.UnboundMember):
        return types.UNKNOWN, inner.span.text
    return None if value.constant is None else (value.type, value.constant)


def _subsumes(earlier: bound.Pattern, later: bound.Pattern) -> bool:
    match earlier:
        case bound.AnyPattern():
            return True
        case bound.ObjectPattern(tested, None, members=[]) if tested:
            matched = _matched_type(later)
            if (
                matched is None
                or relations.mentions_unknown(matched)
                or relations.mentions_unknown(tested)
            ):
                return False
            return matched == tested or relations.is_subtype(matched, tested)
        case bound.ConstantPattern() if isinstance(later, bound.ConstantPattern):
            return _range_includes(earlier, later)
    return False


def _matched_type(pattern: bound.Pattern) -> types.Type | None:
    if isinstance(pattern, bound.ObjectPattern):
        return pattern.tested
    if isinstance(pattern, bound.ConstantPattern) and pattern.value.constant is not None:
        return pattern.value.type
    return None


def _range_includes(earlier: bound.ConstantPattern, later: bound.ConstantPattern) -> bool:
    limit, value = earlier.value.constant, later.value.constant
    if limit is None or value is None or earlier.value.type != later.value.type:
        return False
    if earlier.operator == "==" or later.operator[0] not in ("=", earlier.operator[0]):
        return False
    if value == limit:
        return "=" in earlier.operator or "=" not in later.operator
    return bool(value < limit if earlier.operator[0] == "<" else value > limit)
