from enum import Enum, IntEnum

from unsharp_support import checked_sum, format_value, int32, parse_enum, unbox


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
        points = unbox(item_object, int)
        print(int32(points * 10))

    for rank_object in Rank:
        print(f"{format_value(rank_object)} = {unbox(rank_object, int)}")

    numbers = [getattr(member, "value", member) for member in list(Rank)]
    print(numbers[0])

    print(parse_enum(Rank, "Three").value)
    print(max(list(Rank)))
    print(checked_sum(unbox(item, int) for item in list(Rank)))


if __name__ == "__main__":
    main()
