from unsharp_support import ArgumentOutOfRangeError, int32, list_index


def scores() -> list[int]:
    global lookups
    lookups = int32(lookups + 1)
    return scores_items


scores_items = [1, 2]
lookups = 0
first, second, zero = 1, 5, 0

try:
    items = scores()
    items[list_index(items, 0)] = int32(items[list_index(items, 0)] + 1)
    items = scores()
    items[list_index(items, 1)] = 7
    items = scores()
    items[list_index(items, -1)] = int32(items[list_index(items, -1)] + 1)
except ArgumentOutOfRangeError:
    print(f"{' '.join(map(str, scores_items))} after {lookups} lookups")

try:
    first = 2
    value = first
    second %= zero
    print(value + second)
except ZeroDivisionError:
    print(f"{first} {second}")
