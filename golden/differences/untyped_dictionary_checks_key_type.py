from unsharp_support import (
    ArgumentError,
    SortedDict,
    accepted_item,
    add_new,
    culture_key,
    held_as,
)

# A generic dictionary seen as IDictionary refuses a key of another type.
floors = held_as(
    SortedDict([("lobby", 0)], key=culture_key),
    "System.Collections.Generic.SortedDictionary`2[System.String,System.Int32]",
    str,
    int,
)
keys = ["roof", 13]
for key in keys:
    try:
        accepted_item(floors, key, "key")
        accepted_item(floors, 9)
        add_new(floors, key, 9)
        print(f"added {key}")
    except ArgumentError:
        print(f"{key} is no name")
print(len(floors))
