import sys
from collections.abc import Sequence

from unsharp_support import Span, checked_part, checked_slice, int32


def total(values: Sequence[int]) -> int:
    return 0 if len(values) == 0 else int32(values[0] + total(Span(values, 1)))


sys.setrecursionlimit(1_000_000)

data = [9, 7, 5, 3, 1, 0]
everything = data
tail = Span(data, 2)
middle = Span(data, 1, 5)
tail[0] = 50
Span(middle, 1, 3).reverse()
items = Span(data, 4)
items[:] = [2] * len(items)
print(
    f"{' '.join(map(str, data))} {len(middle)} {len(tail) == 0} "
    f"{total(Span(everything, 3))}"
)
items = Span(data, 0, 3)
items[:] = sorted(items[:])
items = Span(data, 3)
items[:] = sorted(items[:], reverse=True)
print(
    f"{' '.join(map(str, middle))} {'System.Span<Int32>[' + str(len(everything)) + ']'}"
)

seen = Span(data, 1, 5)
print(
    f"{50 in seen} {seen.index(2) if 2 in seen else -1} "
    f"{next((i for i in reversed(range(len(data))) if data[i] == 2), -1)} "
    f"{seen.count(2)} {len(seen)}"
)
other_items = data[checked_slice(data, 1, 3)]
next_items = seen[checked_slice(seen, 1, 4)]
print(
    f"{list(seen[: len(other_items)]) == list(other_items)} "
    f"{list(seen[max(len(seen) - len(next_items), 0) :]) == list(next_items)} "
    f"{list(seen) == list(middle)}"
)
scratch = [0] * 6
scratch[checked_part(scratch, 0, len(seen))] = seen
array = Span(scratch, 2)
array[checked_part(array, 0, len(tail))] = tail
middle[:] = [0] * len(middle)
print(f"{' '.join(map(str, scratch))} | {' '.join(map(str, seen))} {len([])}")

SETTING = "  -key=value-  "
text = SETTING.strip().strip("-")
print(f"{text} {text.startswith('key')} {text.endswith('key')} {not ''.strip()}")
print(
    f"[{SETTING[checked_slice(SETTING, 1)].lstrip().lstrip('-')}] "
    f"[{SETTING[checked_slice(SETTING, 0, 14)].rstrip().rstrip('-')}] "
    f"{SETTING[checked_slice(SETTING, 3, 6)]}"
)

segment = Span(data, checked_part(data, 4, 2).start, 6)
segment[0] = 8
print(f"{len(segment)} {data[4]} {list(segment)[1]} {len(Span(data, 0))}")
