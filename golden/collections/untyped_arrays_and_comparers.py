import math
import struct
from collections import deque
from collections.abc import Iterable
from functools import cmp_to_key
from typing import Any

from unsharp_support import (
    DEFAULT_EQUALITY,
    INVARIANT_CULTURE,
    STRUCTURAL_EQUALITY,
    STRUCTURAL_ORDER,
    Byte,
    Cursor,
    DayOfWeek,
    FunctionComparer,
    Grid,
    KeyedDict,
    Lookup,
    SortedDict,
    SortedSet,
    StringComparer,
    StringComparison,
    array_index,
    axes_of,
    binary_search,
    checked_cast,
    checked_int32,
    checked_part,
    compare_natively,
    compare_objects,
    comparer_key,
    equals,
    get_cell,
    hash_code,
    held_as,
    items_equal,
    list_index,
    rem,
    run_with_deep_stack,
    set_cell,
    to_text,
    unbox,
)


class FirstOnly:
    def equals(self, x: object, y: object) -> bool:
        return type(x) is not int or equals(x, y)

    def get_hash_code(self, value: object) -> int:
        return 0


def main() -> None:
    def show(*values: object) -> None:
        print(" ".join(map(to_text, values)))

    def cells(items: Iterable[Any]) -> str:
        return ",".join(map(to_text, items))

    line = [0] * 3
    set_cell(7, line, 1)
    show(cells(line), get_cell(line, 1), len(axes_of(line)))
    grid = Grid([None] * math.prod([2, 3]), [2, 3])
    set_cell("x", grid, 1, 2)
    show(
        cells(grid),
        len(grid),
        len(axes_of(grid)),
        len(axes_of(grid)[array_index(axes_of(grid), 1)]),
        axes_of(grid)[array_index(axes_of(grid), 0)].stop - 1,
    )
    cube = Grid([False] * math.prod([2, 1, 2]), [2, 1, 2])
    set_cell(True, cube, 1, 0, 1)
    show(cells(cube), get_cell(cube, 1, 0, 1))
    # TODO: this array may behave differently in Python: only the members of Array itself know its shape
    lengths = [2]
    years = Grid([0.0] * math.prod(lengths), lengths, [1999])
    set_cell(1.5, years, 2000)
    show(
        cells(years),
        axes_of(years)[array_index(axes_of(years), 0)].start,
        axes_of(years)[array_index(axes_of(years), 0)].stop - 1,
    )
    lengths = [2, 2, 2, 2]
    lengths_list = [2, 3]
    show(
        len(Grid([0] * math.prod(lengths), lengths)),
        len(Grid([0] * math.prod(lengths_list), lengths_list)),
    )
    numbers = [1, 258]
    data = bytearray(struct.pack("<" + "i" * len(numbers), *numbers))
    data[list_index(data, 0)] = 9
    numbers[:] = struct.unpack("<" + "i" * len(numbers), data)
    data = bytearray(struct.pack("<" + "i" * len(numbers), *numbers))
    show(
        len(numbers) * struct.calcsize("<i"),
        Byte(data[list_index(data, 5)]),
        numbers[0],
    )

    names: SortedDict[Any, Any] = SortedDict(
        [("b", 1), ("A", 2), ("B", 3)],
        key=cmp_to_key(
            StringComparer(StringComparison.CURRENT_CULTURE_IGNORE_CASE).compare
        ),
    )
    entries = Cursor(names.items())
    while entries.move_next():
        show(entries.current[0], entries.current[1], entries.current[0])
    copy = names.copy()
    copy["c"] = 4
    table: dict[Any, Any] = KeyedDict(
        [("a", 1)], comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
    )
    show(len(names), len(copy), table.copy().get("A"), table is None)
    list_ = ["b", "C", "a"]
    list_.sort(
        key=comparer_key(StringComparer(StringComparison.CURRENT_CULTURE_IGNORE_CASE))
    )
    part = Cursor(list_[checked_part(list_, 1, 2)])
    while part.move_next():
        show(part.current)
    show(
        binary_search(
            list_,
            "c",
            key=comparer_key(
                StringComparer(StringComparison.INVARIANT_CULTURE_IGNORE_CASE)
            ),
        ),
        FunctionComparer(compare_objects).compare(1, 2),
    )
    show(
        StringComparer(
            StringComparison.CURRENT_CULTURE_IGNORE_CASE, INVARIANT_CULTURE
        ).compare("a", "A")
    )
    show(FunctionComparer(compare_objects).compare("b", "a"), list_ is list_)

    pair = (1, [2, 3])
    deep = STRUCTURAL_EQUALITY
    show(items_equal(pair, (1, [2, 3]), deep), items_equal(pair, (1, [4]), FirstOnly()))
    show(
        hash_code(tuple(map(deep.get_hash_code, pair)))
        == hash_code(tuple(map(deep.get_hash_code, pair))),
        deep.get_hash_code(numbers) == deep.get_hash_code(numbers.copy()),
    )
    show(STRUCTURAL_ORDER.compare([1, 2], [1, 3]))
    eight = (1, 2, 3, 4, 5, 6, 7, "eight")
    nine = (1, 2, 3, 4, 5, 6, 7, 8, 9)
    print(
        f"({eight[0]}, {eight[1]}, {eight[2]}, {eight[3]}, {eight[4]}, {eight[5]}, "
        f"{eight[6]}, {eight[7]}) {nine} {eight[7:][0]} {nine[7:][1]}"
    )
    show(nine[0], nine[1], nine[2], nine[3], nine[4], nine[5], nine[6])
    for key, value in (unbox(item, tuple) for item in names.items()):
        show(key, value)
    show(DayOfWeek.MONDAY, DayOfWeek.TUESDAY)
    show(DayOfWeek.WEDNESDAY, DayOfWeek.THURSDAY)
    show(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY, DayOfWeek(7))
    bag = [5]
    queue = deque([6])
    stack = [7]
    other_value = list(reversed(bag))
    numbers[checked_part(numbers, 0, len(other_value))] = other_value
    other_value = list(queue)
    numbers[checked_part(numbers, 1, len(other_value))] = other_value
    show(cells(held_as(numbers, "System.Int32[]", int)))
    other_value = list(reversed(stack))
    numbers[checked_part(numbers, 1, len(other_value))] = other_value
    show(cells(held_as(numbers, "System.Int32[]", int)))

    order = {2: 1}
    steps = iter(order.items())
    plain_steps = Cursor(list_)
    current = next(steps, None)
    show(
        current is not None,
        plain_steps.move_next(),
        (getattr(order, "comparer", None) or DEFAULT_EQUALITY).equals(1, 1),
    )
    items = SortedSet()
    other_items = SortedDict()
    show(
        FunctionComparer(
            lambda a, b: compare_natively(items.rank(a), items.rank(b))
        ).compare(1, 2),
        FunctionComparer(
            lambda a, b: compare_natively(other_items.rank(a), other_items.rank(b))
        ).compare(2, 2),
    )
    next_items = SortedDict()
    show(
        FunctionComparer(
            lambda a, b: compare_natively(next_items.rank(a), next_items.rank(b))
        ).compare("b", "B")
        > 0
    )

    caseless: dict[Any, Any] = KeyedDict(
        comparer=StringComparer(StringComparison.CURRENT_CULTURE_IGNORE_CASE)
    )
    sorted_caseless: SortedDict[Any, Any] = SortedDict(
        key=StringComparer(StringComparison.CURRENT_CULTURE_IGNORE_CASE).key
    )
    caseless["A"] = sorted_caseless["B"] = 1
    show(caseless.get("a"), sorted_caseless.get("b"))
    shared = [list_, list_, held_as(table.items(), "System.Collections.Hashtable")]
    show(checked_int32(sum(len(each) for each in shared)), len(names))
    show(len(deque()), len([]))
    lookup = checked_cast(Lookup(numbers, lambda n: rem(n, 2)), Lookup)
    show(1 in lookup, len(lookup), len(order))


if __name__ == "__main__":
    run_with_deep_stack(main)
