from unsharp_support import ArgumentOutOfRangeError, list_index


def scores() -> list[int]:
    global lookups
    lookups += 1
    return scores_items


scores_items = [1, 2]
lookups = 0
first, second, zero = 1, 5, 0

try:
    scores()[0] += 1
    scores()[1] = 7
    items = scores()
    items[list_index(items, -1)] += 1
except ArgumentOutOfRangeError:
    print(f"{' '.join(map(str, scores_items))} after {lookups} lookups")

try:
    first = 2
    value = first
    second %= zero
    print(value + second)
except ZeroDivisionError:
    print(f"{first} {second}")
