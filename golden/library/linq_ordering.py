from collections.abc import Iterable
from dataclasses import dataclass

from unsharp_support import (
    Descending,
    SortedSequence,
    culture_key,
    default_key,
    format_double,
)


@dataclass(frozen=True)
class Team:
    name: str
    points: int
    rank: int | None
    promoted: bool


def print_(teams: Iterable[Team]) -> None:
    print(" ".join(t.name for t in teams))


def main() -> None:
    teams = [
        Team("Otters", 12, 3, False),
        Team("Badgers", 15, None, True),
        Team("Wrens", 12, 1, True),
        Team("Foxes", 15, 2, False),
        Team("Adders", 9, None, False),
    ]

    print_(SortedSequence(teams, lambda t: t.points))
    print_(SortedSequence(teams, lambda t: -t.points))
    print_(sorted(teams, key=lambda t: t.points)[::-1])
    print_(
        SortedSequence(teams, lambda t: -t.points).then_by(
            lambda t: culture_key(t.name)
        )
    )
    print_(
        SortedSequence(teams, lambda t: t.points).then_by(
            lambda t: Descending(culture_key(t.name))
        )
    )
    print_(
        SortedSequence(SortedSequence(teams, lambda t: t.points), lambda t: len(t.name))
    )
    print_(SortedSequence(teams, lambda t: (t.rank is not None, t.rank)))
    print_(SortedSequence(teams, lambda t: Descending((t.rank is not None, t.rank))))
    print_(SortedSequence(teams, lambda t: (t.promoted, -t.points)))
    print_(
        SortedSequence(teams, lambda t: not t.promoted)
        .then_by(lambda t: t.points)
        .then_by(lambda t: Descending(culture_key(t.name)))
    )

    by_points = SortedSequence(teams, lambda t: t.points)
    print_(by_points.then_by(lambda t: t.name[1]))
    print_(by_points)
    print_(teams)

    print(
        max(teams, key=lambda t: t.points, default=None).name
        + f" {list(by_points)[-1].name} "
        + min(teams, key=lambda t: (t.rank is None, t.rank), default=None).name
    )
    print(
        " ".join(
            map(format_double, sorted([2.5, -1.0, 10.0], key=default_key, reverse=True))
        )
    )


if __name__ == "__main__":
    main()
