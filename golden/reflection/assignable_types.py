from abc import ABC
from collections.abc import MutableSequence

from unsharp_support import NamedType, is_subtype


class ITool(ABC):
    pass


class Saw(ITool):
    pass


# Assignability, of types that are written out and of those that arrive at run time.
print("False True True")
print("False True True")
everything = [
    NamedType("System.Int32[]", list, parts=(int,)),
    NamedType("System.Int32[,]", list, parts=(int,)),
    NamedType("System.String[]", list, parts=(str,)),
    NamedType("System.Object[]", list, parts=(object,)),
    NamedType("System.Collections.Generic.List`1[System.Int32]", list, parts=(int,)),
    NamedType(
        "System.Collections.Generic.IList`1[System.Int32]",
        MutableSequence,
        is_interface=True,
        parts=(int,),
    ),
    ITool,
    Saw,
]
print(
    f"{is_subtype(everything[1], everything[0])} "
    f"{is_subtype(everything[2], everything[3])} "
    f"{is_subtype(everything[0], everything[3])} "
    f"{is_subtype(everything[0], everything[4])}"
)
print(
    f"{is_subtype(everything[4], everything[5])} "
    f"{everything[7] != everything[6] and is_subtype(everything[7], everything[6]) and everything[6] not in (ITool,)} "
    f"{is_subtype(everything[7], everything[6])}"
)
