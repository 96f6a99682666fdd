from enum import Enum, IntEnum

from unsharp_support import format_value, parse_enum


class Suit(Enum):
    CLUBS = 0
    HEARTS = 1

    def __str__(self) -> str:
        return self.name.title()


class Rank(IntEnum):
    TWO = 2
    THREE = 3

    def __str__(self) -> str:
        return self.name.title()


def main() -> None:
    for suit in Suit:
        for rank in Rank:
            print(f"{rank} of {suit}")

    for item in Rank:
        points = item.value
        print(points)

    ranks = list(Rank)
    for item_object in ranks:
        points = int(getattr(item_object, "value", item_object))
        print(points * 10)

    for rank_object in Rank:
        print(
            f"{format_value(rank_object)} = "
            f"{int(getattr(rank_object, 'value', rank_object))}"
        )

    numbers = [getattr(member, "value", member) for member in list(Rank)]
    print(numbers[0])

    print(parse_enum(Rank, "Three").value)
    print(max(list(Rank)))
    print(sum(int(getattr(item, "value", item)) for item in list(Rank)))


if __name__ == "__main__":
    main()
