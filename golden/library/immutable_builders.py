from unsharp_support import (
    ArgumentError,
    OrderedSet,
    SortedDict,
    SortedSet,
    add_new,
    culture_key,
    equals,
    list_index,
    to_text,
)

builder: dict[str, int] = {}
builder["b"] = 2
add_new(builder, "a", 1)
changed = dict(dict(builder))
if "a" in changed and not equals(changed["a"], 1):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("a")
        + "'"
    )
changed["a"] = 1
changed = dict(changed)
for key, value in {"c": 3}.items():
    changed[key] = value
mapping = dict(changed)
for key in ["b"]:
    mapping.pop(key, None)
changed = dict(mapping)
changed.clear()
print(
    " ".join(
        f"[{key or ''}, {value}]"
        for key, value in sorted(mapping.items(), key=lambda pair: culture_key(pair[0]))
    )
    + f" {3 in mapping.values()} {len(changed)} {len(dict(mapping))} {len(builder)}"
)
try:
    changed = dict(mapping)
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
changed_items = SortedDict(
    SortedDict(builder_items.items(), key=culture_key).items(), key=culture_key
)
if "a" in changed_items and not equals(changed_items["a"], 1):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("a")
        + "'"
    )
changed_items["a"] = 1
changed_items = SortedDict(changed_items.items(), key=culture_key)
for key, value in {"c": 3}.items():
    changed_items[key] = value
map_: SortedDict[str, int] = SortedDict(changed_items.items(), key=culture_key)
for key in ["b"]:
    map_.pop(key, None)
changed_items = SortedDict(map_.items(), key=culture_key)
changed_items.clear()
print(
    " ".join(
        f"[{key or ''}, {value}]"
        for key, value in sorted(map_.items(), key=lambda pair: culture_key(pair[0]))
    )
    + f" {3 in map_.values()} {len(changed_items)} {len(dict(map_))} {len(builder_items)}"
)
try:
    changed_items = SortedDict(map_.items(), key=culture_key)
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
items: list[int] = []
items.extend([4, 5])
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
