from typing import TypeVar

from unsharp_support import (
    binary_search,
    checked_part,
    checked_slice,
    default_key,
    plain_text,
    rem,
)

T = TypeVar("T")


def print_(items: list[T]) -> None:
    print(" ".join(map(plain_text, items)))


def main() -> None:
    scores = [40, 10, 70, 25, 90, 55]
    print(
        f"{scores.index(70) if 70 in scores else -1} "
        f"{scores.index(71) if 71 in scores else -1} "
        f"{next((i for i in range(len(scores))[checked_slice(scores, 2)] if scores[i] == 10), -1)}"
    )
    print(
        f"{next((s for s in scores if s > 50), 0)} "
        f"{next((s for s in scores if s > 100), 0)} "
        f"{next((s for s in reversed(scores) if s < 30), 0)}"
    )
    print(
        f"{next((i for i, s in enumerate(scores) if rem(s, 2) == 1), -1)} "
        f"{any(s == 90 for s in scores)} {all(s > 10 for s in scores)}"
    )
    print_([s for s in scores if s >= 55])

    scores[1:4] = sorted(scores[1:4])
    print_(scores)
    scores.sort()
    print_(scores)

    for wanted in [55, 5, 41, 100]:
        index = binary_search(scores, wanted)
        print(
            f"{wanted} is at {index}"
            if index >= 0
            else f"{wanted} gives {index}, belongs at {~index}"
        )

    scores.sort(reverse=True)
    print_(scores)
    scores[:4] = reversed(scores[:4])
    print_(scores)

    heights = [2.4, 0.9, 1.7]
    plants = ["bamboo", "fern", "maize"]
    order = sorted(range(len(heights)), key=lambda i: default_key(heights[i]))
    heights[:] = [heights[i] for i in order]
    value = checked_part(plants, 0, len(heights))
    plants[value] = [plants[i] for i in order]
    print_(heights)
    print_(plants)
    print("".join(f"{n};" for n in [len(p) for p in plants]))


if __name__ == "__main__":
    main()
