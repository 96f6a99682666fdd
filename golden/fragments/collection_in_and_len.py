from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from unsharp_support import unchanged


@dataclass(eq=False)
class Entry:
    name: str = "jam"


class Shelf:
    def __init__(self) -> None:
        self._entries = [Entry()]

    @property
    def count(self) -> int:
        return len(self._entries)

    def contains(self, name: str) -> bool:
        return any(e.name == name for e in self._entries)

    def __iter__(self) -> Iterator[Entry]:
        return iter(unchanged(self._entries))

    def __len__(self) -> int:
        return self.count

    def __contains__(self, item: Any) -> bool:
        return self.contains(item)
