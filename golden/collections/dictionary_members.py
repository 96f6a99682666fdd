from unsharp_support import (
    KeyedDict,
    StringComparer,
    StringComparison,
    add_new,
    checked_sum,
    int32,
    to_dict,
)

stock = {"nails": 40, "glue": 0}
add_new(stock, "tape", 3)
stock["nails"] = int32(stock["nails"] - 5)
print(f"{len(stock)} {'saw' in stock} {3 in stock.values()}")
is_new = "glue" not in stock
if is_new:
    stock["glue"] = 9
is_new_flag = "saw" not in stock
if is_new_flag:
    stock["saw"] = 1
print(f"{is_new} {is_new_flag}")
stock.setdefault("saw", 2)
print(f"{stock.get('saw', 0)} {stock.get('axe', 0)} {stock.get('axe', -1)}")
print(f"{len(stock)} {len(stock)} {' '.join(stock)} {checked_sum(stock.values())}")

if (glue := stock.get("glue")) is not None:
    print(f"glue {glue}")
# The value of a failed lookup is read, so it must be zero.
if "axe" not in stock:
    axes = 0
    print(f"axes {axes}")
else:
    axes = stock["axe"]
ropes = stock.get("rope", 0)
stock["rope"] = int32(ropes + 1)

for key_text, other_value in stock.items():
    print(f"{key_text}={other_value}")
flag = stock.pop("glue", None) is not None
value_flag = stock.pop("glue", None) is not None
found = "tape" in stock
tapes = stock.pop("tape", 0)
print(f"{flag} {value_flag} {found} {tapes}")

notes: dict[int, str] = {1: None}
found = 1 in notes
note = notes.get(1)
found_flag = 1 in notes
if found_flag:
    del notes[1]
print(f"{found} {note is None} {found_flag}")

pairs = [("a", 1), ("B", 2)]
caseless = StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
made: list[dict[str, int]] = [
    to_dict(pairs),
    to_dict(pairs, KeyedDict(comparer=caseless)),
    dict(to_dict(pairs)),
    to_dict(
        to_dict(pairs, KeyedDict(comparer=caseless)).items(),
        KeyedDict(comparer=caseless),
    ),
    KeyedDict([("B", 1), ("b", 2)], comparer=caseless),
    KeyedDict(comparer=caseless),
]
for dictionary in made:
    dictionary["b"] = 7
    print(" ".join(f"[{key}, {value}]" for key, value in dictionary.items()))
key, value = pairs[0]
print(f"{key}{value}")
stock.clear()
print(len(stock))
