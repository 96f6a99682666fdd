import heapq
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

from unsharp_support import Lookup, heap_entry, int32


@dataclass(frozen=True)
class Route:
    minutes: int
    stops: Sequence[str]


def find_route(start: str, goal: str) -> Route | None:
    open_: list[tuple[int, list[str]]] = []
    settled: set[str] = set()
    heapq.heappush(open_, heap_entry(open_, 0, [start]))

    while open_:
        elapsed, path = heapq.heappop(open_)
        here = path[-1]
        if here == goal:
            return Route(elapsed, path)
        if here in settled:
            continue
        settled.add(here)

        for following, minutes in neighbours[here]:
            heapq.heappush(
                open_, heap_entry(open_, int32(elapsed + minutes), [*path, following])
            )

    return None


roads = [
    ("Harbour", "Market", 7),
    ("Harbour", "Mill", 16),
    ("Market", "Mill", 6),
    ("Market", "Castle", 21),
    ("Mill", "Bridge", 4),
    ("Bridge", "Castle", 9),
    ("Island", "Lighthouse", 3),
]

neighbours: Lookup[str, tuple[str, int]] = Lookup(
    chain(roads, ((to, from_, minutes) for from_, to, minutes in roads)),
    lambda r: r[0],
    value=lambda r: (r[1], r[2]),
)

for goal in ["Castle", "Mill", "Harbour", "Island"]:
    if (route := find_route("Harbour", goal)) is not None:
        minutes, stops = route.minutes, route.stops
        text = f"{' -> '.join(stops)} takes {minutes} min"
    else:
        text = f"No road leads to {goal}"
    print(text)
