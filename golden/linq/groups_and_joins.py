from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from itertools import chain
from typing import TypeVar

from unsharp_support import (
    KeyValuePair,
    Lookup,
    StringComparer,
    StringComparison,
    checked_int32,
    group_by,
    int32,
    run_with_deep_stack,
    to_text,
)

T = TypeVar("T")


@dataclass(frozen=True)
class Pet:
    name: str
    owner: str | None
    age: int


def main() -> None:
    def show(items: Iterable[T]) -> None:
        print(" ".join(map(to_text, items)))

    caseless = StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
    pets = [
        Pet("Rex", "ann", 3),
        Pet("Tom", "Bob", 5),
        Pet("Kit", "ann", 1),
        Pet("Sly", None, 2),
        Pet("Max", "bob", 4),
    ]
    owners: list[str] = ["ann", "bob", "cy", None]

    for group in group_by(pets, lambda pet: pet.age % 2):
        print(f"{group.key}: {len(group)} from {group[0].name}")
    show(
        [
            f"{group.key or ''}{len(group)}"
            for group in group_by(pets, lambda pet: pet.owner, comparer=caseless)
        ]
    )
    show(
        [
            checked_int32(sum(ages))
            for ages in group_by(pets, lambda pet: pet.owner, value=lambda pet: pet.age)
        ]
    )
    show(
        [
            max(ages)
            for ages in group_by(
                pets,
                lambda pet: pet.owner,
                value=lambda pet: pet.age,
                comparer=caseless,
            )
        ]
    )
    show(
        [
            f"{owned.key or ''}{sum(1 for _ in owned)}"
            for owned in group_by(pets, lambda pet: pet.owner)
        ]
    )
    show(
        [
            f"{owned.key or ''}{sum(1 for _ in owned)}"
            for owned in group_by(pets, lambda pet: pet.owner, comparer=caseless)
        ]
    )
    show(
        [
            f"{names.key}{''.join(names)}"
            for names in group_by(
                pets, lambda pet: pet.age > 2, value=lambda pet: pet.name
            )
        ]
    )
    show(list(map(KeyValuePair, Counter(pet.age % 2 for pet in pets).items())))
    show(
        list(
            map(
                KeyValuePair,
                (
                    (group.key, len(group))
                    for group in group_by(
                        chain(owners[:-1], ["ANN"]),
                        lambda owner: owner,
                        comparer=caseless,
                    )
                ),
            )
        )
    )
    show(
        list(
            map(
                KeyValuePair,
                (
                    (
                        group.key,
                        reduce(lambda total, pet: int32(total + pet.age), group, 100),
                    )
                    for group in group_by(pets, lambda pet: pet.age % 2)
                ),
            )
        )
    )

    by_owner: Lookup[str, Pet] = Lookup(pets, lambda pet: pet.owner)
    print(
        f"{len(by_owner)} {sum(1 for _ in by_owner['ann'])} "
        f"{sum(1 for _ in by_owner['cy'])} {'cy' in by_owner}"
    )
    print(len(Lookup(pets, lambda pet: pet.owner, comparer=caseless)))
    show(Lookup(pets, lambda pet: pet.owner, value=lambda pet: pet.name)["bob"])
    show(
        Lookup(
            pets, lambda pet: pet.owner, value=lambda pet: pet.name, comparer=caseless
        )["bob"]
    )

    # A null key matches nothing.
    lookup = Lookup(
        (pet for pet in pets if pet.owner is not None), lambda pet: pet.owner
    )
    show([(owner or "") + pet.name for owner in owners for pet in lookup[owner]])
    lookup = Lookup(
        (pet for pet in pets if pet.owner is not None),
        lambda pet: pet.owner,
        comparer=caseless,
    )
    show([(owner or "") + pet.name for owner in owners for pet in lookup[owner]])
    lookup = Lookup(
        (pet for pet in pets if pet.owner is not None), lambda pet: pet.owner
    )
    show(
        [
            f"{owner or ''}{sum(1 for _ in owned)}"
            for owner in owners
            for owned in [list(lookup[owner])]
        ]
    )
    lookup = Lookup(
        (pet for pet in pets if pet.owner is not None),
        lambda pet: pet.owner,
        comparer=caseless,
    )
    show(
        [
            f"{owner or ''}{sum(1 for _ in owned)}"
            for owner in owners
            for owned in [list(lookup[owner])]
        ]
    )
    lookup = Lookup(
        (pet for pet in pets if pet.owner is not None), lambda pet: pet.owner
    )
    show(
        [
            (owner or "") + ((pet.name or "") if pet is not None else "")
            for owner in owners
            for pet in list(lookup[owner]) or [None]
        ]
    )
    lookup = Lookup(
        (pet for pet in pets if pet.owner is not None),
        lambda pet: pet.owner,
        comparer=caseless,
    )
    show(
        [
            (owner or "") + ((pet.name or "") if pet is not None else "")
            for owner in owners
            for pet in list(lookup[owner]) or [None]
        ]
    )


if __name__ == "__main__":
    run_with_deep_stack(main)
