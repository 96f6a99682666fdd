from unsharp_support import (
    DEFAULT_EQUALITY,
    OrderedSet,
    StringComparer,
    StringComparison,
    checked_part,
)

small = {1, 2, 3}
odd = {1, 3, 5, 7}
is_new = 4 not in small
if is_new:
    small.add(4)
is_new_flag = 4 not in small
if is_new_flag:
    small.add(4)
found = 2 in small
if found:
    small.remove(2)
found_flag = 2 in small
if found_flag:
    small.remove(2)
print(f"{is_new} {is_new_flag} {found} {found_flag} {1 in small}")
small.update(odd)
small.difference_update([7])
small.intersection_update([1, 3, 4, 5, 6])
small.symmetric_difference_update([4, 7])
print(
    f"{len(small)} {small.issubset(odd) and small.issuperset(odd)} "
    f"{small.issubset(odd)} {small.issubset(odd) and not small.issuperset(odd)}"
)
other = [1]
print(
    f"{small.issuperset([1])} {small.issuperset(other) and not small.issubset(other)} "
    f"{not small.isdisjoint([2, 4])}"
)
removed = [n for n in small if n > 3]
small.difference_update(removed)
print(len(removed))
small.clear()
print(len(small))

# These are enumerated, so they keep the order in which their items came.
colours = OrderedSet(["teal", "amber", "plum"])
slots: list[str] = [None] * 4
value = list(colours)
slots[checked_part(slots, 0, len(value))] = value
value = list(colours)
slots[checked_part(slots, 1, len(value))] = value
print(" ".join(text or "" for text in slots))
caseless = OrderedSet(
    colours, comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
)
caseless.add("TEAL")
caseless.add("Red")
empty: set[str] = OrderedSet(
    comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
)
empty.add("Amber")
caseless.difference_update(empty)
print(" ".join(caseless))

# An ordered set is the argument of a plain one.
plain = {"plum", "grey"}
plain.intersection_update(colours)
print(len(plain))

# Arrays are the same only by reference.
route = [1, 2]
routes = OrderedSet([route, route, [1, 2]], comparer=DEFAULT_EQUALITY)
print(len(routes))
