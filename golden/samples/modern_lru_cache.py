from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

from unsharp_support import (
    LinkedList,
    LinkedListNode,
    checked_sum,
    divide,
    format_number,
    int32,
)

TKey = TypeVar("TKey")
TValue = TypeVar("TValue")


class LruCache(Generic[TKey, TValue]):
    """Keeps the most recently used entries and forgets the rest."""

    def __init__(self, capacity: int) -> None:
        self._capacity = capacity
        self._nodes: dict[TKey, LinkedListNode[tuple[TKey, TValue]]] = {}
        self._recent: LinkedList[tuple[TKey, TValue]] = LinkedList()
        self._hits = 0
        self._misses = 0
        self.on_evicted: Callable[[TKey, TValue], None] = lambda _, unused_value: None

    @property
    def keys(self) -> Iterable[TKey]:
        return [key for key, _ in self._recent]

    @property
    def hit_rate(self) -> float:
        return divide(self._hits, int32(self._hits + self._misses))

    def get_or_add(self, key: TKey, factory: Callable[[TKey], TValue]) -> TValue:
        if (node := self._nodes.get(key)) is not None:
            self._hits += 1
            self._recent.unlink(node)
            self._recent.appendleft(node)
            return node.value[1]

        self._misses += 1
        if len(self._nodes) == self._capacity:
            old_key, old_value = self._recent.last.value
            self._recent.unlink(self._recent.last)
            self._nodes.pop(old_key, None)
            self.on_evicted(old_key, old_value)

        value = factory(key)
        self._nodes[key] = self._recent.appendleft((key, value))
        return value


cache: LruCache[str, int] = LruCache(capacity=3)
cache.on_evicted = lambda key, value: print(f"  evicted {key}={value}")

for page in ["home", "news", "home", "shop", "help", "news", "home"]:
    size = cache.get_or_add(
        page, lambda name: checked_sum(ord(c) - ord("a") + 1 for c in name)
    )
    print(f"{page} ({size}): {' '.join(cache.keys)}")

print(f"Hit rate {format_number(cache.hit_rate, 'P0')}")
