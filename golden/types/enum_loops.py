from enum import Enum

from unsharp_support import OpenEnum


class Season(Enum):
    SPRING = 1
    SUMMER = 2
    AUTUMN = 3
    WINTER = 4

    def __str__(self) -> str:
        return self.name.title()


class Coin(OpenEnum):
    PENNY = 1
    TUPPENCE = 2
    NICKEL = 5

    def __str__(self) -> str:
        return self.name.title()


def main() -> None:
    for season in Season:
        print(f"{season} ", end="")
    now = Season.AUTUMN
    for season in map(Season, range(Season.SUMMER.value, now.value)):
        print(season)

    # Some steps fall between the names.
    coin = Coin.PENNY
    while coin <= Coin.NICKEL:
        print(f"{coin} ", end="")
        coin = Coin(coin.value + 1)
    print()


if __name__ == "__main__":
    main()
