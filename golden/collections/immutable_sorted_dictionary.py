from itertools import chain

from unsharp_support import SortedDict, culture_key, to_dict

empty: SortedDict[str, int] = SortedDict(key=culture_key)
changed = SortedDict(empty.items(), key=culture_key)
changed["pear"] = 2
changed = SortedDict(changed.items(), key=culture_key)
changed["Fig"] = 5
stock: SortedDict[str, int] = SortedDict(changed.items(), key=culture_key)
stock["apple"] = 1
changed = SortedDict(stock.items(), key=culture_key)
changed["pear"] = 9
later: SortedDict[str, int] = SortedDict(changed.items(), key=culture_key)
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
