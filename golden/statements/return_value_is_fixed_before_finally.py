from copy import copy
from dataclasses import dataclass

from unsharp_support import format_double, int32


@dataclass
class Score:
    points: int = 0


@dataclass(eq=False, kw_only=True)
class Team:
    points: int


def number() -> int:
    n = 1
    try:
        previous_n = n
        n += 1
        return previous_n
    finally:
        n = int32(n + 10)
        print(f"finally sees {n}")


def by_value() -> Score:
    score = Score(points=1)
    try:
        return copy(score)
    finally:
        score.points = 99


def by_reference() -> Team:
    team: Team | None = Team(points=1)
    try:
        return team
    finally:
        team.points = 99
        team = None


def widened(n: int) -> float:
    while True:
        try:
            if n % 7 == 0:
                return float(n)
        finally:
            n += 1


def early(leave: bool) -> None:
    try:
        if leave:
            return
    finally:
        print("tidy")
    print("stayed")


def main() -> None:
    print(number())
    print(f"{by_value().points} {by_reference().points}")
    print(format_double(widened(5) / 2))
    early(True)
    early(False)


if __name__ == "__main__":
    main()
