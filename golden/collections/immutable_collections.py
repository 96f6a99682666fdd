from unsharp_support import (
    ArgumentError,
    checked_int32,
    equals,
    list_index,
    to_dict,
    to_text,
)

source = [3, 1, 2]
array = list(source)
changed_items = [*array, 4, *source[:1]]
changed_items.insert(0, 9)
changed_items = list(changed_items)
if 1 in changed_items:
    changed_items.remove(1)
changed_items = list(changed_items)
del changed_items[1]
longer = list(changed_items)
longer[list_index(longer, 1)] = 7
print(
    f"{' '.join(map(str, longer))} {len(array)} {array[0]} {4 in array} "
    f"{array.index(2) if 2 in array else -1}"
)
print(f"{len([]) == 0} {len(source[1:])}")

items = list(source)
other_changed = [*items, 4, *source[:1]]
other_changed.insert(0, 9)
other_changed = list(other_changed)
if 1 in other_changed:
    other_changed.remove(1)
other_changed = list(other_changed)
del other_changed[1]
edited = list(other_changed)
edited[list_index(edited, 1)] = 7
print(
    f"{' '.join(map(str, edited))} {len(items)} {items[0]} {4 in items} "
    f"{items.index(2) if 2 in items else -1}"
)
print(f"{len([]) == 0} {len(list(source))}")

members = set(source)
next_changed = set(members)
next_changed.add(4)
next_changed = set(next_changed)
next_changed.discard(3)
next_changed = set(next_changed)
next_changed.update([5, 6])
next_changed = set(next_changed)
next_changed.intersection_update([1, 4, 5, 6])
changed = set(next_changed)
changed.difference_update([6])
other = [1, 4, 5]
print(
    f"{len(members)} {changed.issubset(other) and changed.issuperset(other)} "
    f"{not changed.isdisjoint(members)} {members.issubset(changed)}"
)
print(f"{len(set()) == 0} {2 in set(source)}")
print(f"{len(set(source))} {5 in set(source)}")

squares = to_dict((n, n * n) for n in source)
inner_changed = {}.copy()
if 1 in inner_changed and not equals(inner_changed[1], 1):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text(1)
        + "'"
    )
inner_changed[1] = 1
inner_changed = inner_changed.copy()
if 2 in inner_changed and not equals(inner_changed[2], 2):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text(2)
        + "'"
    )
inner_changed[2] = 2
inner_changed = inner_changed.copy()
inner_changed[1] = 5
few = inner_changed.copy()
few.pop(2, None)
print(
    f"{squares[3]} {len(few)} {checked_int32(sum(few))} "
    f"{checked_int32(sum(few.values()))} {2 in few} {1 in few}"
)
frozen = to_dict(squares.items())
print(
    f"{frozen[2]} {len(frozen)} {checked_int32(sum(list(frozen.keys())))} "
    f"{checked_int32(sum(list(frozen.values())))} {2 in frozen} {4 in frozen}"
)
print(to_dict(to_dict((n, -n) for n in source).items())[1])
