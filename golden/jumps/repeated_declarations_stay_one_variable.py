from collections.abc import Callable
from typing import Any

from unsharp_support import Ref, int32, try_parse_int

readers: list[Callable[[], int]] = []

turn = 0
while True:
    parsed_value = try_parse_int(str(turn))
    parsed = parsed_value or 0
    if parsed_value is not None:
        readers.append(lambda: parsed)
    turn = int32(turn + 1)
    if turn >= 3:
        break
left: Ref[Any] = Ref(None)
done = False

match turn:
    case 3:
        pass
    case _:
        turn = int32(turn - 1)
        if turn <= 0:
            done = True
if not done:
    while True:
        left.value = turn
        readers.append(lambda left=left: left.value)
        turn = int32(turn - 1)
        if turn <= 0:
            break

print(" ".join(str(read()) for read in readers))
