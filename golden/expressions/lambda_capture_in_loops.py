from collections.abc import Callable
from typing import Any

from unsharp_support import Ref


def flush(label: str) -> None:
    print(f"{label}: " + " ".join(str(read()) for read in readers))
    readers.clear()


readers: list[Callable[[], int]] = []

i = 0
while i < 3:
    readers.append(lambda: i)
    i += 1
flush("for variable")

for n in [0, 1, 2]:
    readers.append(lambda n=n: n)
flush("foreach variable")

j = 0
while j < 3:
    copy: Ref[Any] = Ref(j)
    readers.append(lambda copy=copy: copy.value * 10 + j)
    copy.value += 1
    j += 1
flush("copy changed afterwards")

round_number = 0
while True:
    previous_round = round_number
    round_number += 1
    if previous_round >= 2:
        break
    tally: Ref[Any] = Ref(round_number * 100)

    def compute(tally: Ref[Any] = tally) -> int:
        tally.value += 1
        return tally.value

    readers.append(compute)

    def compute_func(tally: Ref[Any] = tally) -> int:
        tally.value += 1
        return tally.value

    readers.append(compute_func)
flush("shared within one round")
