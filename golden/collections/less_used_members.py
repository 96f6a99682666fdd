import heapq
import itertools
from functools import cmp_to_key
from itertools import islice

from unsharp_support import (
    DEFAULT_EQUALITY,
    Char,
    Int64,
    KeyedDict,
    Lookup,
    OrderedSet,
    SortedDict,
    Span,
    StringComparer,
    StringComparison,
    add_new,
    checked_int32,
    checked_part,
    culture_key,
    equals,
    heap_entry,
    int32,
    list_index,
    object_key,
    stored_item,
)

names = OrderedSet(
    ["Ann"], comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
)
found = "ANN" in names
spelled = stored_item(names, "ANN") if found else None
items = {1}
found_flag = 2 in items
two = stored_item(items, 2) if found_flag else 0
print(f"{found} {spelled or ''} {found_flag} {two}")

ages = {"ann": 3, "bob": 5}
keys: list[str] = [None] * 2
values = [0] * 3
value = list(ages)
keys[checked_part(keys, 0, len(value))] = value
value = list(ages.values())
values[checked_part(values, 1, len(value))] = value
print(
    f"{keys[1] or ''} {values[2]} "
    f"{next((i for i, item in enumerate(SortedDict(ages.items(), key=culture_key).values()) if equals(item, 5)), -1)}"
)

untyped = values
untyped.reverse()
print(next((i for i, item in enumerate(untyped) if equals(item, 0)), -1))
untyped.sort(key=object_key)
untyped.sort(key=cmp_to_key(lambda a, b: int32(b - a)))
print(" ".join(map(str, values)))

jobs: list[tuple[int, str]] = []
for element, priority in [("a", 1), ("b", 2), ("c", 3)]:
    heapq.heappush(jobs, heap_entry(jobs, priority, element))
found = [i for i, entry in enumerate(jobs) if equals(entry[1], "a")]
rank, job = jobs.pop(found[0]) if found else (0, None)
heapq.heapify(jobs)
value = bool(found)
previous_rank = rank
found = [i for i, entry in enumerate(jobs) if equals(entry[1], "z")]
rank, _ = jobs.pop(found[0]) if found else (0, None)
heapq.heapify(jobs)
print(f"{value} {job or ''} {previous_rank} {bool(found)} {rank} {jobs[0][1]}")

hits = {"home": 1}
found = "home" in hits and equals(hits["home"], 0)
if found:
    hits["home"] = 2
found_flag = "home" in hits and equals(hits["home"], 1)
if found_flag:
    hits["home"] = 2
print(f"{found} {found_flag} {hits['home']}")
print(" ".join(map(str, islice((n for n in itertools.count(1, 3) if n % 2 == 0), 3))))

print(
    checked_int32(
        sum(
            priority
            for _, priority in [(element, priority) for priority, element in jobs]
        )
    )
)

steps = list(keys)
steps.append("cy")
item = steps.pop(list_index(steps, 0))
steps.insert(list_index(steps, 2, inserting=True), item)
print(" ".join(text or "" for text in steps) + str(len([])))

menu = {"soup": 4, "pie": 6}
add_new(menu, "tea", 2)
menu.pop("soup", None)
add_new(menu, "soup", 5)
del menu[list(menu)[0]]
items_key_value_pair = list(menu.items())[1]
print(
    f"[{items_key_value_pair[0]}, "
    f"{items_key_value_pair[1]}] {list(menu).index('tea') if 'tea' in menu else -1} "
    f"{len(menu)} {'pie' in menu} {'pie' in menu}"
)
print(" ".join(menu) + " ".join(map(str, menu.values())))
menu.clear()

packet, frame = [1, 2, 3, 4], [0] * 6
frame[:2] = packet[1:3]
array = Span(frame, 2)
array[checked_part(array, 0, len(packet))] = packet
print(
    f"{' '.join(map(str, frame))} "
    f"{next((i for i, item in enumerate('a=b;c') if item in (';', '=')), -1)}"
)

lookup = Lookup(keys, lambda key: key[0])
print(
    " ".join(
        text or ""
        for text in (
            (key_text or "") + letter
            for letter in "abc"
            for key in [letter]
            for key_text in (key is not None and lookup[key]) or [None]
        )
    )
)
print(" ".join(str(n * 2) for n in values))

mixed: dict[object, str] = KeyedDict(
    [
        (1, "int"),
        (Int64(1), "long"),
        (True, "bool"),
        ("1", "text"),
        (Char("1"), "char"),
    ],
    comparer=DEFAULT_EQUALITY,
)
print(f"{len(mixed)} {mixed[1]} {mixed[Char('1')]}")
