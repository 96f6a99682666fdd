from functools import cmp_to_key

from unsharp_support import (
    SortedDict,
    SortedSet,
    SortedValues,
    TopDown,
    add_new,
    compare,
    culture_key,
)

stock: SortedDict[str, int] = SortedDict(
    [("pears", 4), ("Figs", 9), ("apples", 2)], key=culture_key
)
add_new(stock, "dates", 7)
stock["pears"] += 1
stock.pop("apples", None)
stock["Cherries"] = 30
for name, count in stock.items():
    print(f"{name} {count}")
print(
    f"{next(iter(stock.items()))[0]} {list(stock)[-1]} "
    f"{','.join(map(str, stock.values()))}"
)

podium: SortedDict[int, str] = SortedDict(key=cmp_to_key(lambda a, b: compare(b, a)))
add_new(podium, 72, "bronze")
add_new(podium, 98, "gold")
add_new(podium, 85, "silver")
print(" ".join(f"[{key}, {value}]" for key, value in podium.items()))

floors: SortedSet[int] = SortedSet([12, 3, 25, 7, 3, -1])
is_new = 9 not in floors
if is_new:
    floors.add(9)
is_new_flag = 12 not in floors
if is_new_flag:
    floors.add(12)
print(
    f"{is_new} {is_new_flag} {floors.order[0] if floors else 0} "
    f"{floors.order[-1] if floors else 0} {len(floors)}"
)
print(" ".join(map(str, floors.between(3, 12))))
floors.discard(floors.order[0] if floors else 0)
print(f"{' '.join(map(str, TopDown(floors.order)))} | {' '.join(map(str, floors))}")
items = SortedSet()
print(items.order[0] if items else 0)

by_length: SortedSet[str] = SortedSet(["three", "one", "two", "four"], key=len)
print(f"{' '.join(by_length)} {'six' in by_length}")

stops: SortedDict[int, str] = SortedDict({40: "Harbour", 5: "Market", 18: "Library"})
print(
    f"{stops[5]} {stops.order[0]} {SortedValues(stops)[2]} {stops.index(18)} "
    f"{stops.index(19)}"
)
del stops[stops.order[0]]
stops[1] = "Depot"
print(" ".join(f"[{key}, {value}]" for key, value in stops.items()))
