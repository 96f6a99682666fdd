from dataclasses import dataclass
from enum import Enum

from unsharp_support import int32

_total = 5


class Unit(Enum):
    Mb = 0
    MB = 1
    mB = 2

    def __str__(self) -> str:
        return self.name


@dataclass(eq=False, kw_only=True)
class Link:
    MAX_SPEED = 1000

    _speed: int
    _max_speed: int = 100

    @property
    def speed(self) -> int:
        return self._speed * 8

    @property
    def max_speed(self) -> int:
        return min(int32(self._max_speed * 8), Link.MAX_SPEED)

    def get_url(self) -> str:
        return "relative"

    def get_url_(self) -> str:
        return "absolute"


# Short forms for the units, named like the enum on purpose.
class Unit_:
    @staticmethod
    def bits() -> Unit:
        return Unit.Mb

    @staticmethod
    def bytes() -> Unit:
        return Unit.MB


def total(n: int, i: int) -> int:
    return _total + n * 10 + i


def area(width: int, height: int) -> int:
    return int32(width * height)


def main() -> None:
    global _total
    link = Link(_speed=12)
    link._max_speed = int32(link._max_speed + 10)
    print(f"{link._speed} {link.speed}")
    print(f"{link._max_speed} {link.max_speed} {Link.MAX_SPEED}")
    print(f"{link.get_url()} {link.get_url_()}")

    print(f"{Unit_.bits()} {Unit_.bytes()} {Unit.mB} {Unit.mB.value}")
    print(Unit_.bits() == Unit_.bytes())

    user_id, user_id_value, other_user_id = 1, 2, 3
    user_id_value *= 10
    print(f"{user_id} {user_id_value} {other_user_id}")
    print("userId userID MaxSpeed")

    _total += 1
    print(total(i=1, n=2))

    area_value = area(3, 4)
    area_value = int32(area_value + area(area_value, 2))
    print(area_value)


if __name__ == "__main__":
    main()
