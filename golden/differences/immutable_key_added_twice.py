# An immutable dictionary takes a key again only with the same value.

from unsharp_support import ArgumentError, equals, to_text

d = {}.copy()
if "a" in d and not equals(d["a"], 1):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("a")
        + "'"
    )
d["a"] = 1
changed = d.copy()
if "a" in changed and not equals(changed["a"], 1):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("a")
        + "'"
    )
changed["a"] = 1
print(len(changed))
try:
    changed = d.copy()
    if "a" in changed and not equals(changed["a"], 2):
        raise ArgumentError(
            "An element with the same key but a different value already exists. Key: '"
            + to_text("a")
            + "'"
        )
    changed["a"] = 2
except ArgumentError:
    print("dup")
