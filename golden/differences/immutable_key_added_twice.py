# An immutable dictionary takes a key again only with the same value.

from unsharp_support import ArgumentError, add_new, equals

d = {}
if not ("a" in d and equals(d["a"], 1)):
    add_new(d, "a", 1)
changed = dict(d)
if not ("a" in changed and equals(changed["a"], 1)):
    add_new(changed, "a", 1)
print(proved(len(changed), "0 2147483591", 3))
try:
    changed = dict(d)
    if not ("a" in changed and equals(changed["a"], 2)):
        add_new(changed, "a", 2)
except ArgumentError:
    print("dup")
