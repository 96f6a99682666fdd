import sys
from collections.abc import Iterable, Mapping

from unsharp_support import KeyValuePair, SortedDict, is_sequence, to_text


def dump(value: object) -> str:
    if isinstance(value, str) or not is_sequence(value, Iterable):
        return to_text(
            value,
            {
                dict: "System.Collections.Generic.Dictionary`2[System.String,System.Int32]",
                list: "System.Collections.Generic.List`1[System.Object]",
                SortedDict: "System.Collections.Generic.SortedDictionary`2[System.Int32,System.String]",
            },
        )
    parts = [
        dump(item)
        for item in (
            map(KeyValuePair, value.items()) if isinstance(value, Mapping) else value
        )
    ]
    return f"{{{'; '.join(parts)}}}"


sys.setrecursionlimit(1_000_000)

stock = {"bolt": 4, "nut": 9}
print(dump(stock))
print(dump([1, "two", SortedDict({2: "b", 1: "a"})]))
