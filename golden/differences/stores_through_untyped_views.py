# A typed collection refuses a wrong value through IList and IDictionary.

from unsharp_support import (
    ArgumentError,
    ArgumentNullError,
    accepted_item,
    checked_argument,
    held_as,
    items_of,
    list_index,
)

d = held_as(
    {}, "System.Collections.Generic.Dictionary`2[System.String,System.Int32]", str, int
)
try:
    accepted_item(d, "a", "key")
    accepted_item(d, "x")
    d[checked_argument("a", "key")] = "x"
except ArgumentError:
    print("v")
print(5 in d)
print(d.get(5) is None)
l = held_as([1], "System.Collections.Generic.List`1[System.Int32]", int)
print("a" in items_of(l))
try:
    accepted_item(l, "s")
    l[list_index(l, 0)] = "s"
except ArgumentError:
    print("i")
try:
    l.append(accepted_item(l, None))
except ArgumentNullError:
    print("n")
