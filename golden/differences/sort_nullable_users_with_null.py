from __future__ import annotations

from dataclasses import dataclass

from unsharp_support import compare, default_key


@dataclass(frozen=True)
class P:
    n: int

    def compare_to(self, o: P | None) -> int:
        return 1 if o is None else compare(self.n, o.n)

    def __lt__(self, other: P) -> bool:
        return self.compare_to(other) < 0


# A list of comparable objects with a null sorts it first.
l: list[P] = [P(2), None, P(1)]
l.sort(key=default_key)
print("|".join(str(p.n) if p is not None else "" for p in l))
