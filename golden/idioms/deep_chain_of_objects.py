from __future__ import annotations

import sys


class Layer:
    def __init__(self, inner: Layer | None) -> None:
        self._inner = inner

    def count(self) -> int:
        return 1 if self._inner is None else self._inner.count() + 1


def main() -> None:
    top = Layer(None)
    for _ in range(3000):
        top = Layer(top)
    print(top.count())


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
