from functools import reduce
from itertools import repeat

from unsharp_support import (
    StringComparer,
    StringComparison,
    comparer_key,
    culture_key,
    float_sum,
    format_double,
    int32,
)

numbers = [3, 8, 5, 0]
words = ["pear", "Fig", "apple"]
ordinal = StringComparer(StringComparison.ORDINAL)

print(
    f"{len(numbers)} {sum(1 for n in numbers if n > 4)} {len(words)} "
    f"{sum(1 for word in words if len(word) > 3)}"
)
print(
    f"{bool(numbers)} {bool(numbers[3:])} {any(n > 8 for n in numbers)} "
    f"{any(n > 7 for n in numbers)} {all(n > 0 for n in numbers)}"
)
comparer = StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
print(
    f"{9 in (n + 1 for n in numbers)} "
    f"{any(comparer.equals(item, 'fig') for item in words)}"
)
first = words[1:]
second = ["FIG", "APPLE"]
comparer = StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
print(
    f"{sorted(numbers) == [0, 3, 5, 8]} "
    f"{len(first) == len(second) and all(map(comparer.equals, first, second))}"
)
print(
    f"{min(numbers)} {max(numbers)} {min(words, key=culture_key, default=None) or ''} "
    f"{max(words, key=culture_key, default=None) or ''} "
    f"{min(words, key=comparer_key(ordinal), default=None) or ''} "
    f"{max(words, key=comparer_key(ordinal), default=None) or ''}"
)
print(
    f"{min(len(word) for word in words)} "
    + max(word[0] for word in words)
    + f" {max((item for item in (n if n > 8 else None for n in numbers) if item is not None), default=None) is None}"
)
print(
    f"{min(words, key=len, default=None) or ''} "
    + (max(words, key=lambda word: word[-1], default=None) or "")
    + f" {min(words, key=comparer_key(ordinal), default=None) or ''} {max(words, key=comparer_key(ordinal), default=None) or ''}"
)
print(reduce(lambda text, word: word + text, words))
print(reduce(lambda number, digit: int32(number * 10 + digit), numbers, 1))
print(f"total {reduce(lambda total, n: int32(total + n), numbers, 0)}")

# Added one by one, with the rounding errors that .NET has.
print(format_double(float_sum(repeat(0.1, 10))))
