from typing import TypeVar

from unsharp_support import (
    Comparer,
    FunctionComparer,
    binary_search,
    checked_part,
    checked_slice,
    comparer_key,
    get_cell,
    int32,
    last_places,
    plain_text,
    rem,
    set_cell,
    to_text,
)

T = TypeVar("T")


def show(items: list[T]) -> None:
    print(" ".join(map(plain_text, items)))


data = [4, 9, 2, 9, 7, 1]
print(f"{len(data)} {len(data)} 1 0 {len(data) - 1}")
print(
    f"{data.index(9) if 9 in data else -1} "
    f"{next((i for i in range(len(data))[checked_slice(data, 2)] if data[i] == 9), -1)} "
    f"{next((i for i in range(len(data))[checked_slice(data, 0, 3)] if data[i] == 7), -1)}"
)
print(
    f"{next((i for i in reversed(range(len(data))) if data[i] == 9), -1)} "
    f"{next((i for i in (last_places(data, 2) if len(data) or 3 != 1 else ()) if data[i] == 9), -1)}"
)
print(f"{any(n > 8 for n in data)} {all(n > 1 for n in data)}")
print(
    f"{next((n for n in data if n < 4), 0)} {next((n for n in reversed(data) if n < 4), 0)}"
)
print(
    f"{next((i for i, n in enumerate(data) if n == 9), -1)} "
    f"{next((i for i in range(len(data))[checked_slice(data, 2)] if data[i] == 9), -1)} "
    f"{next((i for i in range(len(data))[checked_slice(data, 2, 3)] if data[i] == 9), -1)}"
)
print(
    f"{next((i for i in reversed(range(len(data))) if data[i] == 9), -1)} "
    f"{next((i for i in last_places(data, 2) if data[i] == 9), -1)}"
)
show([n for n in data if rem(n, 2) == 1])
show([f"<{n}>" for n in data])
for value in data:
    print(value, end="")
print(int32(len(data) + len([])))

downwards: Comparer[int] = FunctionComparer(lambda a, b: int32(b - a))
data[:3] = sorted(data[:3])
data[3:6] = sorted(data[3:6], key=comparer_key(downwards))
show(data)
data.sort(key=comparer_key(downwards))
print(binary_search(data, 2, key=comparer_key(downwards)))
data.sort(key=lambda a: int32(rem(a, 5) * 10 + a))
show(data)
data.sort()
print(binary_search(data, 5))
data.reverse()
data[1:4] = reversed(data[1:4])
show(data)

keys = [3, 1, 2]
labels = ["c", "a", "b"]
order = sorted(range(len(keys)), key=lambda i: keys[i])
keys[:] = [keys[i] for i in order]
value = checked_part(labels, 0, len(keys))
labels[value] = [labels[i] for i in order]
show(labels)
key = comparer_key(downwards)
order = sorted(range(len(keys)), key=lambda i: key(keys[i]))
keys[:] = [keys[i] for i in order]
value = checked_part(labels, 0, len(keys))
labels[value] = [labels[i] for i in order]
show(labels)

spare = data.copy()
data[:2] = [0] * 2
data[4:6] = [5] * 2
data[:1] = keys[:1]
data[2:4] = keys[1:3]
show(data)
spare[checked_part(spare, 3, len(keys))] = keys
set_cell(8, spare, 0)
print(to_text(get_cell(spare, 0)))
if len(spare) != 8:
    spare = spare[:8] + [0] * (8 - len(spare))
show(spare)
if len(spare) != 2:
    spare = spare[:2] + [0] * (2 - len(spare))
keys[:] = [-1] * len(keys)
labels[:] = [None] * len(labels)
print(f"{len(spare)} {keys[2]} {labels[0] is None}")
