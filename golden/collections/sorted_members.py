from unsharp_support import (
    Comparer,
    FunctionComparer,
    SortedDict,
    SortedSet,
    SortedValues,
    TopDown,
    add_new,
    checked_part,
    comparer_key,
    culture_key,
    int32,
    to_dict,
)

downwards: Comparer[int] = FunctionComparer(lambda a, b: b - a)
given = {2: "b", 3: "c", 1: "a"}

names: SortedDict[int, str] = SortedDict(given.items())
add_new(names, 0, "z")
names[2] = f"{names[1]}!"
print(
    f"{names.pop(3, None) is not None} {3 in names} {'z' in names.values()} "
    f"{(two := names.get(2)) is not None} {two or ''}"
)
print(f"{len(names)} {' '.join(map(str, names))} {' '.join(names.values())}")
names.clear()
print(
    " ".join(
        f"[{key}, {value}]"
        for key, value in to_dict(
            given.items(), SortedDict(key=comparer_key(downwards))
        ).items()
    )
    + str(len(names))
)
print(
    " ".join(
        f"[{key}, {value}]"
        for key, value in SortedDict(
            [(1, "a"), (5, "e")], key=comparer_key(downwards)
        ).items()
    )
)

stops: SortedDict[int, str] = SortedDict(given.items())
add_new(stops, -1, "y")
stops[7] = stops[1]
del stops[stops.order[1]]
print(
    f"{stops.pop(3, None) is not None} {3 in stops} {'a' in stops.values()} "
    f"{7 in stops}"
)
print(
    f"{len(stops)} {stops.order[0]} {SortedValues(stops)[1]} {stops.index(7)} "
    f"{stops.order[1]} {stops[stops.order[0]]}"
)
stops.clear()
print(
    " ".join(
        f"[{key}, {value}]"
        for key, value in to_dict(
            given.items(), SortedDict(key=comparer_key(downwards))
        ).items()
    )
    + str(len(stops))
)
print(int32(len(SortedDict(key=comparer_key(downwards))) + len(SortedDict())))

words: SortedSet[str] = SortedSet(["pear", "Fig", "apple"], key=culture_key)
print(
    f"{' '.join(words)} {(words.order[0] or '') if words else ''} "
    f"{(words.order[-1] or '') if words else ''} {'fig' in words}"
)
levels: SortedSet[int] = SortedSet([5, 1, 9, 3], key=comparer_key(downwards))
others: SortedSet[int] = SortedSet([9, 4])
levels.update(others)
levels.difference_update([1])
levels.intersection_update([3, 4, 5, 9, 10])
levels.symmetric_difference_update([3, 7])
is_new = 2 not in levels
if is_new:
    levels.add(2)
found = 5 in levels
if found:
    levels.remove(5)
removed = [n for n in levels if n == 7]
levels.difference_update(removed)
print(f"{is_new} {found} {len(removed)} {len(levels)}")
print(
    f"{' '.join(map(str, levels))} | {' '.join(map(str, TopDown(levels.order)))} | "
    f"{' '.join(map(str, levels.between(8, 2)))}"
)
print(
    f"{others.issubset(levels)} "
    f"{others.issubset(levels) and not others.issuperset(levels)} "
    f"{levels.issuperset(others)}"
)
print(
    f"{levels.issuperset(others) and not levels.issubset(others)} "
    f"{not levels.isdisjoint(others)} "
    f"{levels.issubset(others) and levels.issuperset(others)}"
)
slots = [0] * 3
value = list(levels)
slots[checked_part(slots, 0, len(value))] = value
levels.clear()
print(
    f"{' '.join(map(str, slots))} {levels.order[-1] if levels else 0} "
    f"{len(SortedSet(key=comparer_key(downwards)))}"
)
