from dataclasses import dataclass

from unsharp_support import ItemRef, Ref, int32


@dataclass
class Cursor:
    line: int = 0
    column: int = 0


def drain(rest: Ref[int]) -> None:
    for i in range(len(row)):
        rest.value = int32(rest.value - 10)
        print(row[i], end=" ")


def move(source: Ref[int]) -> None:
    previous_value = source.value
    source.value = int32(previous_value - 1)
    row[1], row[0] = 50, previous_value


def restart() -> int:
    vars(cursor).update(vars(Cursor(line=1)))
    return 4


row = [1, 2, 3]
cursor = Cursor()

drain(ItemRef(row, 2))
move(ItemRef(row, 1))
print(",".join(map(str, row)))

previous_cursor = cursor
previous_cursor.column = restart()
previous_cursor = cursor
previous_cursor.column = int32(cursor.column + restart())
print(f"{cursor.line}:{cursor.column}")
