from unsharp_support import checked_int32

words = ["pear", "fig", "plum"]
lengths = [len(w) for w in words if w.startswith("p")]
print(checked_int32(sum(lengths)))
print(any(len(w) == 3 for w in words))
