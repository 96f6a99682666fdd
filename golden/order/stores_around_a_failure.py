from unsharp_support import list_index


def scores() -> list[int]:
    global lookups
    lookups += 1
    return scores_items


scores_items = [1, 2]
lookups = 0
first, second, zero = 1, 5, 0

try:
    items = scores()
    items[list_index(items, 0)] += 1
    items = scores()
    items[list_index(items, 1)] = 7
    items = scores()
    items[list_index(items, -1)] += 1
except ValueError:
    print(f"{' '.join(map(str, scores_items))} after {lookups} lookups")

try:
    value = (first := 2)
    second %= zero
    print(value + second)
except ZeroDivisionError:
    print(f"{first} {second}")
