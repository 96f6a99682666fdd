"""The parts of LINQ that no comprehension or built-in function says."""

from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import reduce
from itertools import islice
from operator import add
from typing import Any, Generic, TypeVar

from unsharp_support.bounds import add_new, list_index, non_empty
from unsharp_support.equality import EqualityComparer
from unsharp_support.errors import ArgumentOutOfRangeError, InvalidOperationError
from unsharp_support.keyed import KeyedDict, OrderedSet
from unsharp_support.value_text import to_text

__all__ = [
    "computed_from",
    "Selection",
    "skip_last",
    "Grouping",
    "KeyValuePair",
    "LazySequence",
    "Lookup",
    "SortedSequence",
    "TopDown",
    "average",
    "chunks",
    "distinct",
    "element_at",
    "first",
    "float_sum",
    "group_by",
    "single",
    "to_dict",
]

Queried = TypeVar("Queried", covariant=True)
Element = TypeVar("Element")
GroupKey = TypeVar("GroupKey")

_MISSING: Any = object()


class LazySequence(Generic[Queried]):
    """A sequence that is computed afresh each time that it is iterated."""

    def __init__(self, compute: Callable[[], Iterable[Queried]]) -> None:
        self._compute = compute

    def __iter__(self) -> Iterator[Queried]:
        return iter(self._compute())


class Selection(Generic[Queried]):
    """Like `map` over a list, but it can be iterated again. The selectors are applied in turn."""

    def __init__(self, items: Sequence[Any], *selectors: Callable[[Any], Any]) -> None:
        self._items = items
        self._selectors = selectors

    def __iter__(self) -> Iterator[Queried]:
        return self.starting_at(0)

    def starting_at(self, start: int) -> Iterator[Any]:
        start = max(start + len(self._items), 0) if start < 0 else start
        for index, item in enumerate(self._items):
            for select in self._selectors if index >= start else ():
                item = select(item)
            yield item


def computed_from(items: Iterable[Element], start: int) -> Iterable[Element]:
    """For a reader that drops the items before `start`: a `Selection` does not compute those."""
    return items.starting_at(start) if isinstance(items, Selection) else items


class SortedSequence(Generic[Queried]):
    """A deferred sort, to which further keys can be added."""

    def __init__(self, items: Iterable[Queried], *keys: Callable[[Any], Any]) -> None:
        self._items = items
        self._keys = keys

    def then_by(self, key: Callable[[Any], Any]) -> "SortedSequence[Queried]":
        return SortedSequence(self._items, *self._keys, key)

    def __iter__(self) -> Iterator[Queried]:
        return iter(sorted(self._items, key=lambda item: [key(item) for key in self._keys]))


class KeyValuePair(tuple[Any, Any]):
    """A pair that prints as an entry of a dictionary does."""

    def __str__(self) -> str:
        return f"[{to_text(self[0])}, {to_text(self[1])}]"


class TopDown(Collection[Element]):
    """A live view of a stack, from its top."""

    def __init__(self, stack: list[Element]) -> None:
        self._stack = stack

    def __iter__(self) -> Iterator[Element]:
        return reversed(self._stack)

    def __len__(self) -> int:
        return len(self._stack)

    def __contains__(self, item: object) -> bool:
        return item in self._stack


class Grouping(list[Element], Generic[GroupKey, Element]):
    def __init__(self, key: GroupKey) -> None:
        super().__init__()
        self.key = key


class Lookup(Generic[GroupKey, Element]):
    """Groups by their keys. A key that is missing has an empty group."""

    def __init__(
        self,
        items: Iterable[Any],
        key: Callable[[Any], GroupKey],
        value: Callable[[Any], Element] | None = None,
        comparer: EqualityComparer[Any] | None = None,
    ) -> None:
        self._groups: dict[GroupKey, Grouping[GroupKey, Element]]
        self._groups = {} if comparer is None else KeyedDict(comparer=comparer)
        for item in items:
            name = key(item)
            if name not in self._groups:
                self._groups[name] = Grouping(name)
            self._groups[name].append(item if value is None else value(item))

    def __getitem__(self, key: GroupKey) -> list[Element]:
        return self._groups.get(key) or []

    def __contains__(self, key: object) -> bool:
        return key in self._groups

    def __iter__(self) -> Iterator[Grouping[GroupKey, Element]]:
        return iter(self._groups.values())

    def __len__(self) -> int:
        return len(self._groups)


def group_by(
    items: Iterable[Element],
    key: Callable[[Element], GroupKey],
    value: Callable[[Element], Any] | None = None,
    comparer: EqualityComparer[Any] | None = None,
) -> list[Grouping[GroupKey, Any]]:
    """The groups of items with equal keys, in the order of their first items."""
    return list(Lookup(items, key, value, comparer))


def distinct(
    items: Iterable[Element],
    key: Callable[[Element], Any] | None = None,
    comparer: EqualityComparer[Any] | None = None,
    without: Iterable[Any] = (),
    within: Iterable[Any] | None = None,
) -> Iterator[Element]:
    """Lazily, the first item for each key that is `within` and is not `without`."""
    seen = OrderedSet(without, comparer)
    wanted = None if within is None else OrderedSet(within, comparer)
    for item in items:
        name = item if key is None else key(item)
        if name not in seen and (wanted is None or name in wanted):
            seen.add(name)
            yield item


def to_dict(
    pairs: Iterable[tuple[GroupKey, Element]], into: dict[Any, Any] | None = None
) -> dict[GroupKey, Element]:
    """As `dict`, but a key may not come twice."""
    mapping = {} if into is None else into
    for key, value in pairs:
        add_new(mapping, key, value)
    return mapping


def chunks(items: Iterable[Element], size: int) -> Iterator[list[Element]]:
    if size < 1:
        raise ArgumentOutOfRangeError(
            "Specified argument was out of the range of valid values. (Parameter 'size')"
        )
    rest = iter(items)
    return iter(lambda: list(islice(rest, size)), [])


def skip_last(items: Iterable[Element], count: int) -> Iterator[Element]:
    """Lazily: it reads only `count` items ahead."""
    ahead: deque[Element] = deque()
    for item in items:
        ahead.append(item)
        if len(ahead) > count:
            yield ahead.popleft()


def first(items: Iterable[Element], matching: bool = False) -> Element:
    """`matching` says that the items were filtered, which only the error message shows."""
    for item in items:
        return item
    missing = "matching element" if matching else "elements"
    raise InvalidOperationError(f"Sequence contains no {missing}")


def single(
    items: Iterable[Element], default: Element = _MISSING, matching: bool = False
) -> Element:
    found = list(islice(items, 2))
    if len(found) > 1:
        what = "matching element" if matching else "element"
        raise InvalidOperationError(f"Sequence contains more than one {what}")
    return first(found if default is _MISSING else [*found, default], matching)


def element_at(items: Iterable[Element], index: int) -> Element:
    found = list(islice(items, max(index, 0) + 1))
    return found[list_index(found, index)]


def float_sum(numbers: Iterable[float]) -> float:
    """Added one by one. Since Python 3.12, `sum` corrects its rounding errors."""
    return reduce(add, numbers, 0.0)


def average(numbers: Iterable[Any]) -> Any:
    listed = non_empty(list(numbers))
    total = reduce(add, listed)
    return (float(total) if isinstance(total, int) else total) / len(listed)
