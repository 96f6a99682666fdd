from unsharp_support import (
    ArgumentError,
    ArgumentOutOfRangeError,
    InvalidOperationError,
    add_new,
    list_index,
    non_empty,
)

stack = [1, 2, 3]
items = [1, 2, 3]
ages: dict[str, int] = {}
name = "ann"

try:
    while stack:
        print(stack.pop())
        # The test no longer holds here.
        print(non_empty(stack, "Stack empty.").pop())
except InvalidOperationError:
    print("empty")

try:
    i = 0
    while i < len(items):
        print(items[i])
        del items[i]
        print(items[list_index(items, i)])
        i += 1
except ArgumentOutOfRangeError:
    print("outside")

try:
    if name not in ages:
        ages[name] = 1
        add_new(ages, name, 2)
except ArgumentError:
    print(f"twice {ages[name]}")
