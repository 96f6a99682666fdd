from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field
from enum import Enum
from typing import Generic, TypeVar, cast

from unsharp_support import (
    EqualityComparer,
    KeyNotFoundError,
    array_size,
    error_message,
    fold_case,
    int32,
    run_with_deep_stack,
)

TKey = TypeVar("TKey")
TValue = TypeVar("TValue")


class State(Enum):
    EMPTY = 0
    USED = 1
    DELETED = 2


@dataclass
class Slot(Generic[TKey, TValue]):
    key: TKey | None = None
    value: TValue = cast(TValue, 0)
    state: State = field(default_factory=lambda: State.EMPTY)


# Assignment 4: a hash table with open addressing
class ProbingMap(Generic[TKey, TValue]):
    def __init__(self, comparer: EqualityComparer[TKey]) -> None:
        self._slots = [Slot() for _ in range(4)]
        self._touched = 0
        self.count = 0
        self.probes = 0
        self._comparer = comparer

    def _find(self, key: TKey) -> int:
        i = (self._comparer.get_hash_code(key) & 0x7FFFFFFF) % len(self._slots)
        while self._slots[i].state != State.EMPTY and (
            self._slots[i].state != State.USED
            or not self._comparer.equals(self._slots[i].key, key)
        ):
            i = (i + 1) % len(self._slots)
            self.probes += 1
        return i

    def __getitem__(self, key: TKey) -> TValue:
        return self._slots[self._find(key)].value

    def __setitem__(self, key: TKey, value: TValue) -> None:
        if int32(self._touched * 2) >= len(self._slots):
            self._grow()
        i = self._find(key)
        if self._slots[i].state == State.EMPTY:
            self.count = int32(self.count + 1)
            self._touched += 1
            self._slots[i].key = key
        self._slots[i].value = value
        self._slots[i].state = State.USED

    def remove(self, key: TKey) -> None:
        i = self._find(key)
        if self._slots[i].state != State.USED:
            raise KeyNotFoundError(f"No key {key}")
        self._slots[i] = Slot()
        self._slots[i].state = State.DELETED
        self.count = int32(self.count - 1)

    def _grow(self) -> None:
        old = self._slots
        self._slots = [Slot() for _ in range(array_size(int32(len(old) * 2 + 1)))]
        self.count = self._touched = 0
        for slot in old:
            s = copy(slot)
            if s.state == State.USED:
                self[s.key] = s.value
        print(f"grew to {len(self._slots)}")

    def __iter__(self) -> Iterator[tuple[TKey, TValue]]:
        for slot in self._slots:
            s = copy(slot)
            if s.state == State.USED:
                yield s.key, s.value

    def __len__(self) -> int:
        return self.count


class Fnv:
    def equals(self, a: str, b: str) -> bool:
        return fold_case(a) == fold_case(b)

    def get_hash_code(self, s: str) -> int:
        h = int32(2166136261)
        for c in s.lower():
            h = int32((h ^ ord(c)) * 16777619)
        return h


def main() -> None:
    mapping: ProbingMap[str, int] = ProbingMap(Fnv())
    for w in "Red fox red hen blue Fox green hen RED owl grey owl".split():
        mapping[w] += 1
    mapping.remove("BLUE")
    for key, value in mapping:
        print(f"[{key or ''}, {value}]")
    try:
        mapping.remove("blue")
    except KeyError as e:
        print(error_message(e))
    print(
        f"{mapping.count} keys, {mapping.probes} extra probes, cat = {mapping['cat']}"
    )


if __name__ == "__main__":
    run_with_deep_stack(main)
