import io
import math
import sys

from unsharp_support import (
    DEFAULT_EQUALITY,
    default_key,
    distinct,
    equals,
    format_double,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

first = [1]
twin = [1]
both = [first, twin]
item = [1]
print(
    f"{first is twin} {first is twin} "
    f"{next((i for i, item in enumerate(both) if item is twin), -1)} "
    f"{any(value is item for value in both)}"
)
index = next((i for i, item in enumerate(both) if item is twin), -1)
if index >= 0:
    del both[index]
print(
    f"{both[0] is first} "
    f"{sum(1 for _ in distinct([first, twin, first], comparer=DEFAULT_EQUALITY))}"
)
left = (1, first)
right = (1, twin)
left_value = (1, first)
right_value = (1, first)
other_left = ("a", 1)
other_right = (97, 1.0)
print(
    f"{left[0] == right[0] and left[1] is right[1]} "
    f"{left_value[0] == right_value[0] and left_value[1] is right_value[1]} "
    f"{equals((1, first), (1, twin))} "
    f"{ord(other_left[0]) == other_right[0] and other_left[1] == other_right[1]}"
)

mixed = [1, 1.0, True, "1"]
print(
    f"{next((i for i, item in enumerate(mixed) if equals(item, True)), -1)} "
    f"{next((i for i, item in enumerate(mixed) if equals(item, 1.0)), -1)} "
    f"{sum(1 for _ in distinct(mixed, comparer=DEFAULT_EQUALITY))}"
)

nan = math.nan
readings = [2.0, nan, 1.0]
readings.sort(key=default_key)
print(
    f"{any(equals(item, math.nan) for item in readings)} "
    f"{' '.join(map(format_double, readings))} "
    f"{format_double(max(readings, key=default_key))} "
    f"{format_double(min(readings, key=default_key))}"
)
