from collections.abc import Callable
from typing import Any

from unsharp_support import Ref, try_parse_int32

readers: list[Callable[[], int]] = []

turn = 0
while True:
    if (parsed := try_parse_int32(str(turn))) is not None:
        readers.append(lambda: parsed)
    turn += 1
    if turn >= 3:
        break
left: Ref[Any] = Ref(None)
done = False

match turn:
    case 3:
        pass
    case _:
        turn -= 1
        if turn <= 0:
            done = True
if not done:
    while True:
        left.value = turn
        readers.append(lambda left=left: left.value)
        turn -= 1
        if turn <= 0:
            break

print(" ".join(str(read()) for read in readers))
