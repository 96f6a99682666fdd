# A typed list keeps its item type behind IList.

from unsharp_support import (
    ArgumentError,
    Int64,
    accepted_item,
    boxed_item,
    held_as,
    held_type,
    list_index,
    type_name,
)

sizes = held_as([4], "System.Collections.Generic.List`1[System.Int64]", Int64)
print(type_name(held_type(boxed_item(sizes, sizes[0]))))
for size in [Int64(5), "six"]:
    try:
        sizes.append(accepted_item(sizes, size))
        accepted_item(sizes, size)
        sizes.insert(list_index(sizes, 0, inserting=True), size)
    except ArgumentError as error:
        print(error)
print(len(sizes))
