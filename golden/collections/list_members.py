from collections.abc import Iterable
from functools import cmp_to_key
from typing import TypeVar

from unsharp_support import (
    binary_search,
    checked_part,
    checked_slice,
    int32,
    last_places,
    list_index,
    plain_text,
    rem,
)

T = TypeVar("T")


def show(items: Iterable[T]) -> None:
    print(" ".join(map(plain_text, items)))


numbers = [5, 3, 8]
empty: list[int] = []
copy = list(numbers)
numbers.append(3)
numbers.extend([9, 1])
numbers.insert(list_index(numbers, 1, inserting=True), 7)
numbers[list_index(numbers, 2, inserting=True) : 2] = copy
show(numbers)
print(f"{len(numbers)} {numbers[1]} {numbers[-1]} {numbers[-2]} {3 in empty}")
print(
    f"{numbers.index(3) if 3 in numbers else -1} "
    f"{next((i for i in range(len(numbers))[checked_slice(numbers, 4)] if numbers[i] == 3), -1)} "
    f"{next((i for i in range(len(numbers))[checked_slice(numbers, 4, 6)] if numbers[i] == 3), -1)} "
    f"{numbers.index(4) if 4 in numbers else -1}"
)
print(
    f"{next((i for i in reversed(range(len(numbers))) if numbers[i] == 3), -1)} "
    f"{next((i for i in last_places(numbers, 5) if numbers[i] == 3), -1)}"
)
print(f"{any(n > 8 for n in numbers)} {all(n > 1 for n in numbers)}")
print(
    f"{next((n for n in numbers if n > 7), 0)} {next((n for n in numbers if n > 9), 0)} "
    f"{next((n for n in reversed(numbers) if n > 7), 0)}"
)
print(
    f"{next((i for i, n in enumerate(numbers) if n == 5), -1)} "
    f"{next((i for i in range(len(numbers))[checked_slice(numbers, 1)] if numbers[i] == 5), -1)} "
    f"{next((i for i in range(len(numbers))[checked_slice(numbers, 0, 2)] if numbers[i] == 8), -1)}"
)
print(
    f"{next((i for i in reversed(range(len(numbers))) if numbers[i] == 8), -1)} "
    f"{next((i for i in last_places(numbers, 5) if numbers[i] == 8), -1)}"
)
show([n for n in numbers if n % 2 == 0])
show([n * 0.5 for n in numbers])
show(numbers[checked_part(numbers, 1, 3)])
show(numbers[checked_part(numbers, 2, 2)])
show(numbers[1:-1])

found = 3 in numbers
if found:
    numbers.remove(3)
found_flag = 4 in numbers
if found_flag:
    numbers.remove(4)
size = len(numbers)
numbers[:] = [n for n in numbers if n != 8]
print(f"{found} {found_flag} {size - len(numbers)}")
if 40 in numbers:
    numbers.remove(40)
del numbers[0]
numbers.pop()
del numbers[checked_part(numbers, 0, 1)]
numbers[0] = int32(numbers[0] + 10)
numbers.reverse()
value = checked_part(numbers, 0, 2)
numbers[value] = reversed(numbers[checked_part(numbers, 0, 2)])
show(numbers)
value = checked_part(numbers, 1, 3)
numbers[value] = sorted(numbers[checked_part(numbers, 1, 3)])
show(numbers)
numbers.sort(reverse=True)
show(numbers)
numbers.sort(
    key=cmp_to_key(lambda a, b: int32(rem(a, 10) * 100 + a - rem(b, 10) * 100 - b))
)
show(numbers)
numbers.sort()
print(f"{binary_search(numbers, 9)} {binary_search(numbers, 4)}")
print("".join(f"{n};" for n in numbers))

target = [0] * 7
target[checked_part(target, 0, len(numbers))] = numbers
target[checked_part(target, 4, len(copy))] = copy
show(target)
show(list(numbers))

view = numbers
numbers.append(99)
print(f"{len(view)} {view[-1]} {99 in view} {view.index(99) if 99 in view else -1}")
show(copy)
numbers.clear()
print(len(view))

wrapper = copy
wrapper.append(1)
wrapper.insert(0, 2)
if 3 in wrapper:
    wrapper.remove(3)
del wrapper[1]
wrapper[0] = int32(wrapper[0] + 1)
target[checked_part(target, 0, len(wrapper))] = wrapper
print(
    f"{len(wrapper)} {8 in wrapper} {wrapper.index(1) if 1 in wrapper else -1} "
    f"{target[0]}"
)
show(copy)
wrapper.clear()
print(int32(len(copy) + len([])))
