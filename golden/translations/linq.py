words = ["pear", "fig", "plum"]
lengths = [len(w) for w in words if w.startswith("p")]
print(sum(lengths))
print(any(len(w) == 3 for w in words))
