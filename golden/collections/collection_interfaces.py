from collections.abc import Collection, Mapping, Sequence

from unsharp_support import (
    FixedSize,
    LinkedList,
    OrderedSet,
    ReadOnly,
    SortedDict,
    TopDown,
    add_new,
    culture_key,
)


def fill(items: Collection[int]) -> None:
    items.clear()
    (items.append if hasattr(items, "append") else items.add)(4)
    (items.append if hasattr(items, "append") else items.add)(2)
    (items.append if hasattr(items, "append") else items.add)(4)
    if 2 in items:
        items.remove(2)
    copy = [0] * (len(items) + 1)
    value = list(items)
    copy[1 : 1 + len(value)] = value
    print(f"{' '.join(map(str, copy))} {4 in items}")


def edit(words: list[str]) -> None:
    words.insert(0, "first")
    del words[1]
    words[1] += "!"
    print(
        f"{' '.join(ReadOnly(words))} "
        f"{words.index('first') if 'first' in words else -1}"
    )


def ends(items: Sequence[int]) -> int:
    return items[0] + items[-1] + len(items)


def count(counts: dict[str, int]) -> None:
    add_new(counts, "b", 1)
    counts["a"] = counts["b"] + 1
    is_new = "a" not in counts
    if is_new:
        counts["a"] = 9
    found = "a" in counts
    a = counts.get("a", 0)
    print(f"{is_new} {'c' in counts} {found} {a}")
    print(f"{' '.join(counts)} {' '.join(map(str, counts.values()))}")
    value = counts.pop("b", None) is not None
    found = "b" in counts
    gone = counts.pop("b", 0)
    print(f"{value} {found} {gone} {len(ReadOnly(counts))}")


def read(counts: Mapping[str, int]) -> None:
    print(f"{counts['a']} {'a' in counts} {'z' in counts} {len(counts)}")
    print(f"{' '.join(counts)} {' '.join(map(str, counts.values()))}")


def combine(members: set[int], other: set[int]) -> None:
    is_new = 1 not in members
    if is_new:
        members.add(1)
    print(f"{is_new} {1 in other}")
    members.update(other)
    members.difference_update([2])
    members.intersection_update([1, 3, 4])
    members.symmetric_difference_update([4, 5])
    print(
        f"{members.issubset(other)} {members.issuperset(other)} "
        f"{not members.isdisjoint(other)}"
    )
    other_list = [5, 3, 1]
    print(
        f"{members.issubset(other) and not members.issuperset(other)} "
        f"{members.issuperset(other) and not members.issubset(other)} "
        f"{members.issubset(other_list) and members.issuperset(other_list)}"
    )
    print(
        f"{other.issubset(members)} {other.issuperset(members)} "
        f"{not other.isdisjoint(members)}"
    )
    print(
        f"{other.issubset(members) and not other.issuperset(members)} "
        f"{other.issuperset(members) and not other.issubset(members)} "
        f"{other.issubset(other) and other.issuperset(other)}"
    )


fill([9])
fill(OrderedSet())
fill(LinkedList())
edit(["a", "b"])
print(ends([1, 2, 3]) + ends([10]))
table: dict[str, int] = {}
count(table)
count(SortedDict(key=culture_key))
read(table)
frozen = ReadOnly(table)
found_flag = "a" in frozen
found = frozen.get("a", 0)
print(f"{frozen['a']} {'b' in frozen} {found_flag} {found}")
print(f"{' '.join(frozen)} {' '.join(map(str, frozen.values()))}")
combine(set(), OrderedSet([2, 3, 4]))

stack = [1, 2]
live = TopDown(stack)
stack.append(3)
untyped = FixedSize([1, 2])
print(f"{len(live)} {len(untyped)} {' '.join(map(str, live))}")
