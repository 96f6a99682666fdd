from collections import deque
from collections.abc import Iterable
from typing import TypeVar

from unsharp_support import int32

T = TypeVar("T")


def total(entries: Iterable[tuple[str, int]]) -> int:
    return int32(sum(value for _, value in entries))


def last_of(default_t: T, items: Iterable[T]) -> T:
    last = default_t
    for item in items:
        last = item
    return last


def main() -> None:
    # Each key has two letters, as many as a pair has parts.
    visits = {"fr": 14, "de": 9, "it": 21}

    pairs = [("es", 3), ("pt", 4)]
    print(f"{total(visits.items())} {total(pairs)}")
    items = last_of((None, 0), visits.items())
    print(
        f"[{items[0] or ''}, {items[1]}] {last_of(None, visits.keys()) or ''} "
        f"{last_of(0, visits.values())}"
    )

    snapshot = list(visits.items())
    view = visits.items()
    visits["de"] = 10
    visits["nl"] = 2
    for country, count in snapshot:
        print(f"snapshot {country or ''} {count}")
    print("view " + " ".join(f"[{key or ''}, {value}]" for key, value in view))
    print(f"view again {total(view)}")

    pairs.extend(visits.items())
    print(",".join(f"{key or ''}{value}" for key, value in pairs))

    queue = deque(visits.items())
    print(f"{queue.popleft()[1]} {queue[0][0] or ''}")

    print(next(iter(visits.items()))[0] or "")
    items = max(visits.items(), key=lambda pair: pair[1])
    print(f"[{items[0] or ''}, {items[1]}]")
    print(("it", 21) in visits.items())
    print(("it", 22) in visits.items())


if __name__ == "__main__":
    main()
