from collections import deque
from itertools import chain

from unsharp_support import culture_key, int32

names: list[str] = ["pear", "fig"]
frozen = list(names)
names.append("apple")
print(f"{len(names)} {len(frozen)} {len(list(frozen))} {len([])}")
print(
    " ".join(
        chain(
            sorted(frozen, key=culture_key), [name for name in frozen if len(name) >= 4]
        )
    )
)

numbers: list[int] = [3, 1]
fixed_numbers = list(numbers)
print(f"{len(numbers)} {len(list(fixed_numbers))} {len([])}")
print(
    " ".join(
        map(str, chain(sorted(fixed_numbers), [n for n in fixed_numbers if n != 1]))
    )
)

undo = [2, 1]
print(f"{' '.join(map(str, undo))} {undo[1:][0]} {len(undo) == 0}")
line = [1, 2]
print(f"{' '.join(map(str, line))} {line[1:][0]} {len(line) == 0}")

waiting = deque(line)
piled = list(line)
loose = list(line)
waiting.clear()
piled.clear()
loose.clear()
print(int32(len(waiting) + len(piled) + len(loose)))
