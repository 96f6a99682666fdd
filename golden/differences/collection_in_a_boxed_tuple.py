from unsharp_support import to_text

# A tuple prints the type names of the collections in it.
o = (1, [1, 2])
print(to_text(o, {list: "System.Collections.Generic.List`1[System.Int32]"}))
p = ("a", [1.5])
print(to_text(p, {list: "System.Double[]"}))
