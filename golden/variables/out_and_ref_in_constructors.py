from typing import Self

from unsharp_support import Ref, int32


class Entity:
    def __init__(self, next_id: Ref[int], first: Ref[bool]) -> None:
        first.value = next_id.value == 1
        previous_value = next_id.value
        next_id.value = int32(previous_value + 1)
        self.id = previous_value


class Room(Entity):
    def __init__(self, next_id: Ref[int], number: int, first: Ref[bool]) -> None:
        super().__init__(next_id, first)
        self.floor = 0
        self.door = 0
        self.floor, self.door = Room._split(number)
        next_id.value = int32(next_id.value + 10)

    @classmethod
    def from_ref_int(cls, next_id: Ref[int]) -> Self:
        first = Ref(False)
        room = cls(next_id, 100, first)
        print(f"lobby, first {first.value}")
        return room

    @staticmethod
    def _split(number: int) -> tuple[int, int]:
        floor = number // 100
        door = number % 100
        return floor, door


class Window:
    def __init__(self, offset: Ref[int], length: int) -> None:
        self.start = offset.value
        offset.value = int32(offset.value + length)


def main() -> None:
    next_id = Ref(1)
    first = Ref(False)
    print(f"{Entity(next_id, first).id} {first.value} {next_id.value}")
    room = Room(next_id, 314, first)
    print(f"{room.id} {room.floor} {room.door} {first.value} {next_id.value}")
    print(f"{Room.from_ref_int(next_id).id} {next_id.value}")

    offset = Ref(0)
    windows = [Window(offset, 4), Window(offset, 6)]
    print(f"{windows[0].start} {windows[1].start} {offset.value}")


if __name__ == "__main__":
    main()
