from unsharp_support import (
    ArgumentError,
    KeyedDict,
    OrderedSet,
    SortedDict,
    SortedSet,
    StringComparer,
    StringComparison,
    add_new,
    culture_key,
    equals,
    fold_case,
    list_index,
    to_text,
)

builder: dict[str, int] = {}
builder["b"] = 2
add_new(builder, "a", 1)
changed = builder.copy().copy()
if "a" in changed and not equals(changed["a"], 1):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("a")
        + "'"
    )
changed["a"] = 1
changed = changed.copy()
for key, value in {"c": 3}.items():
    changed[key] = value
mapping = changed.copy()
for key in ["b"]:
    mapping.pop(key, None)
changed = mapping.copy()
changed.clear()
print(
    " ".join(
        f"[{key or ''}, {value}]"
        for key, value in sorted(mapping.items(), key=lambda pair: culture_key(pair[0]))
    )
    + f" {3 in mapping.values()} {len(changed)} {len(mapping.copy())} {len(builder)}"
)
try:
    changed = mapping.copy()
    if "a" in changed and not equals(changed["a"], 2):
        raise ArgumentError(
            "An element with the same key but a different value already exists. Key: '"
            + to_text("a")
            + "'"
        )
    changed["a"] = 2
except ArgumentError as error:
    print(error)
builder_items: SortedDict[str, int] = SortedDict(key=culture_key)
builder_items["b"] = 2
add_new(builder_items, "a", 1)
changed_items = builder_items.copy().copy()
if "a" in changed_items and not equals(changed_items["a"], 1):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("a")
        + "'"
    )
changed_items["a"] = 1
changed_items = changed_items.copy()
for key, value in {"c": 3}.items():
    changed_items[key] = value
map_ = changed_items.copy()
for key in ["b"]:
    map_.pop(key, None)
changed_items = map_.copy()
changed_items.clear()
print(
    " ".join(
        f"[{key or ''}, {value}]"
        for key, value in sorted(map_.items(), key=lambda pair: culture_key(pair[0]))
    )
    + f" {3 in map_.values()} {len(changed_items)} {len(map_.copy())} {len(builder_items)}"
)
try:
    changed_items = map_.copy()
    if "a" in changed_items and not equals(changed_items["a"], 2):
        raise ArgumentError(
            "An element with the same key but a different value already exists. Key: '"
            + to_text("a")
            + "'"
        )
    changed_items["a"] = 2
except ArgumentError as error:
    print(error)
other_builder: set[int] = OrderedSet()
other_builder.add(5)
other_changed = set(set(other_builder))
other_changed.add(3)
other_changed = set(other_changed)
other_changed.update(OrderedSet([9, 1, 7]))
other_changed = set(other_changed)
other_changed.discard(7)
other_changed = set(other_changed)
other_changed.difference_update(OrderedSet())
members = set(other_changed)
members.intersection_update(OrderedSet([1, 3, 5]))
other = set(members)
print(
    f"{len(members)} {len(members) == 0} {3 in members} "
    f"{members.issubset(other_builder)} {members.issuperset(other_builder)} "
    f"{not members.isdisjoint(other_builder)} "
    f"{members.issubset(other) and members.issuperset(other)}"
)
next_builder: SortedSet[int] = SortedSet()
next_builder.add(5)
next_changed = SortedSet(SortedSet(next_builder))
next_changed.add(3)
next_changed = SortedSet(next_changed)
next_changed.update(SortedSet([9, 1, 7]))
next_changed = SortedSet(next_changed)
next_changed.discard(7)
next_changed = SortedSet(next_changed)
next_changed.difference_update(SortedSet())
set_: SortedSet[int] = SortedSet(next_changed)
set_.intersection_update(SortedSet([1, 3, 5]))
other_items = set(set_)
print(
    f"{len(set_)} {len(set_) == 0} {3 in set_} {set_.issubset(next_builder)} "
    f"{set_.issuperset(next_builder)} {not set_.isdisjoint(next_builder)} "
    f"{set_.issubset(other_items) and set_.issuperset(other_items)}"
)
ordered: SortedSet[str] = SortedSet(["pear", "Fig", "apple"], key=culture_key)
inner_changed = SortedSet(ordered, key=culture_key)
inner_changed.add("kiwi")
print(
    " ".join(text or "" for text in inner_changed)
    + f" {(ordered.order[0] or '') if ordered else ''} {(ordered.order[-1] or '') if ordered else ''} {ordered.order[list_index(ordered, 1)] or ''}"
)
items: list[int] = [4, 5]
array = items.copy()
items.clear()
value = len(items)
flag = len(array) == 0
new_changed = list(array)
new_changed[new_changed.index(4)] = 6
other_value = new_changed[0]
extra_changed = [1, 2]
extra_changed[extra_changed.index(2)] = 3
print(f"{value} {flag} {other_value} {extra_changed[1]}")
print({}.get(1, 2))
list_ = [3, 1, 2]
growing = sorted(list_)
growing[:] = [n for n in growing if n != 2]
any_ = sorted(n for n in list_ if n > 1)
value = next((n for n in list_ if n < 3), 0)
other_value = next((i for i, n in enumerate(list_) if n == 2), -1)
text = " ".join(map(str, growing))
last_changed = [*any_, 9]
del last_changed[0]
print(f"{value} {other_value} {text} {' '.join(map(str, last_changed))}")
pairs = {"a": 1, "B": 2}
changed = {}.copy()
for key, value in pairs.items():
    add_new(changed, key, value)
loose: dict[str, int] = KeyedDict(
    changed.items(), comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
)
value = loose.get("A", 0)
other_value = loose.get("x", 0)
changed = KeyedDict(
    comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
).copy()
if "k" in changed and not equals(changed["k"], 1):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("k")
        + "'"
    )
changed["k"] = 1
print(f"{value} {other_value} {changed['K']}")
ordinal = SortedDict().copy()
for key, value in pairs.items():
    add_new(ordinal, key, value)
print(next(iter(ordinal)) + next(iter(SortedDict(ordinal.items(), key=fold_case))))
