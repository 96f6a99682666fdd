from itertools import chain

from unsharp_support import (
    ArgumentError,
    SortedDict,
    culture_key,
    equals,
    to_dict,
    to_text,
)

empty: SortedDict[str, int] = SortedDict(key=culture_key)
changed = empty.copy()
if "pear" in changed and not equals(changed["pear"], 2):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("pear")
        + "'"
    )
changed["pear"] = 2
changed = changed.copy()
if "Fig" in changed and not equals(changed["Fig"], 5):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("Fig")
        + "'"
    )
changed["Fig"] = 5
stock = changed.copy()
stock["apple"] = 1
changed = stock.copy()
changed["pear"] = 9
later = changed.copy()
later.pop("Fig", None)
print(
    f"{len(empty)} {len(empty) == 0} {','.join(stock)} "
    f"{','.join(map(str, later.values()))}"
)
found = "apple" in later
left = later.get("apple", 0)
print(f"{stock['pear']} {'Fig' in later} {found} {left}")

lengths = to_dict(((len(word), word) for word in ["ccc", "a", "bb"]), SortedDict())
copy = to_dict({9: "z", 4: "d"}.items(), SortedDict())
for length, word in chain(lengths.items(), copy.items()):
    print(f"{length}{word} ", end="")
print(len(SortedDict()))
