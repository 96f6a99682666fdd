from collections.abc import Iterable

from unsharp_support import Cursor, LazySequence


class Total:
    def __init__(self, items: Iterable[int]) -> None:
        self.sum = sum(items)


def show(sizes: Iterable[int]) -> None:
    print(",".join(map(str, sizes if sizes is not None else [])))


def either(items: Iterable[int], counts: bool) -> int:
    if counts:
        return sum(1 for _ in items)
    return sum(items)


def both(items: Iterable[int]) -> int:
    return sum(items) if any(True for _ in items) else 0


def noisy(n: int) -> int:
    print(f"({n})", end="")
    return n


def listed(words: Iterable[str]) -> str:
    e = iter(words)
    current = next(e, None)
    if current is None:
        return "none"
    text = current
    for current in e:
        text += f", {current}"
    return text


# The first item may be null, and the last one is read after the end.
def odd(words: list[str], sizes: list[int]) -> None:
    first = Cursor(words)
    if first.move_next():
        print(f"[{first.current or ''}]")
    last = iter(sizes)
    for current in last:
        print(current, end="")
    current = next(last, None)
    print(current is not None)


def main() -> None:
    sizes = [1, 2, 3]
    show(noisy(size) for size in sizes)
    print(either((noisy(size) for size in sizes), False))
    print(both(LazySequence(lambda: (n for n in sizes if noisy(n) > 1))))
    print(Total(noisy(size) for size in sizes).sum)
    print(f"{listed(['a', 'b', 'c'])} {listed([])}")
    odd([None], list(sizes))


if __name__ == "__main__":
    main()
