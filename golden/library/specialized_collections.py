from unsharp_support import (
    DEFAULT_EQUALITY,
    KeyedDict,
    NameValues,
    add_new,
    add_property,
    equals,
    list_index,
    to_text,
    unbox,
)

names = NameValues()
names.add("Red", "rojo")
names.add("red", "rouge")
names.add("none", None)
names.extend(NameValues(names).pairs())
names["green"] = "verde"
names["blue"] = "azul"
names.discard("NONE")
texts: list[str] = [None] * len(names)
value = len(names)
texts[:value] = [names[name] for name in names]
print(
    " ".join(text or "" for text in names)
    + f" {names['RED'] or ''} {names[1] or ''} {names['x'] or ''} {names[2] or ''} {list(names)[0] or ''} {texts[2] or ''}"
)
print(
    f"{len(names.get_list('red'))} {names.get_list(1)[0]} "
    f"{any(name is not None for name in names)} {names}"
)
for key in list(names):
    print(key, end="")
names.clear()

words = ["a", "b", "c", "d"]
words.insert(list_index(words, 1, inserting=True), "e")
index = next((i for i, item in enumerate(words) if equals(item, "b")), -1)
if index >= 0:
    del words[index]
del words[0]
words[0] = (words[0] or "") + "!"
texts[: len(words)] = words
for word in words:
    print(to_text(word), end="")
words.append("f")
print(
    f" {len(words) - 1} {len(words)} {any(equals(item, 'c') for item in words)} "
    f"{next((i for i, item in enumerate(words) if equals(item, 'd')), -1)} "
    f"{texts[0] or ''}"
)
words.clear()

colors: dict[str, str] = {}
add_property(colors, "Red".lower(), "rojo")
colors["BLUE".lower()] = "azul"
colors.pop("blue".lower(), None)
for item in colors.items():
    entry = unbox(item, tuple)
    print(
        f"{to_text(entry[0])} {to_text(entry[1])} {colors.get('RED'.lower()) or ''} "
        f"{'rEd'.lower() in colors} {'x' in colors.values()}"
    )
print(f"{len(colors)} {len(colors)} {len(colors)}")
colors.clear()

listed, hybrid, ordered = (
    KeyedDict(comparer=DEFAULT_EQUALITY),
    KeyedDict(comparer=DEFAULT_EQUALITY),
    KeyedDict(comparer=DEFAULT_EQUALITY),
)
add_new(listed, "a", 1)
add_new(hybrid, "b", listed.get("a"))
add_new(ordered, "c", hybrid.get("b"))
ordered["d"] = 4
later = list(ordered)[1:]
add_property(ordered, "e", 5)
for other in later:
    ordered[other] = ordered.pop(other)
ordered[list(ordered)[list_index(ordered, 0)]] = 3
del ordered[list(ordered)[list_index(ordered, 2)]]
for mapping in [listed, hybrid, ordered]:
    for item in mapping.items():
        entry = unbox(item, tuple)
        print(f"{to_text(entry[0])} {to_text(entry[1])}")
ordered.pop("c", None)
listed.pop("a", None)
hybrid.pop("x", None)
listed["f"] = hybrid["g"] = "a" in listed or "e" in ordered
print(
    f"{len(listed)} {'b' in hybrid} {len(ordered)} "
    f"{to_text(list(ordered.values())[list_index(ordered, 0)])}"
)
