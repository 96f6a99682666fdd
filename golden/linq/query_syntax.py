import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from unsharp_support import (
    checked_int32,
    culture_key,
    group_by,
    run_with_deep_stack,
    to_text,
)

T = TypeVar("T")


@dataclass(frozen=True)
class NameSizeRow:
    name: str
    size: int

    def __str__(self) -> str:
        return f"{{ Name = {self.name}, Size = {self.size} }}"


@dataclass(frozen=True)
class Team:
    id: int
    name: str


@dataclass(frozen=True)
class Player:
    name: str
    team_id: int
    goals: int


def main() -> None:
    def show(items: Iterable[T]) -> None:
        print(" ".join(map(to_text, items)))

    teams = [Team(1, "Otters"), Team(2, "Wrens"), Team(3, "Foxes")]
    players = [Player("Ann", 2, 7), Player("Bob", 1, 3), Player("Cy", 2, 4)]

    triples = [
        (a, b, c)
        for a in range(1, 14)
        for b in range(a, 13)
        for square in [a * a + b * b]
        for c in [int(math.sqrt(square))]
        if c * c == square
    ]
    show(triples)

    roster = [
        f"{team.name}/{player.name}"
        for player, team in sorted(
            (
                (player, team)
                for player in players
                for team in teams
                if player.team_id == team.id
            ),
            key=lambda row: (culture_key(row[1].name), -row[0].goals),
        )
    ]
    show(roster)

    sizes = [
        NameSizeRow(team.name, sum(1 for _ in members))
        for team in teams
        for members in [[player for player in players if team.id == player.team_id]]
    ]
    show(sizes)

    everyone = [
        f"{team.name}:{member.name if member is not None else 'nobody'}"
        for team in teams
        for members in [[player for player in players if team.id == player.team_id]]
        for member in list(members) or [None]
    ]
    show(everyone)

    goals = [
        f"{scores.key}={checked_int32(sum(scores))}"
        for scores in group_by(
            players, lambda player: player.team_id, value=lambda player: player.goals
        )
        if checked_int32(sum(scores)) > 3
    ]
    show(goals)


if __name__ == "__main__":
    run_with_deep_stack(main)
