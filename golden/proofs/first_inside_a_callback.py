from unsharp_support import first


# Python's `map` would take the `StopIteration` of a bare `next` for the end of its items.
def longer(size: int) -> str:
    return first((word for word in ["a", "bb"] if len(word) > size), matching=True)


print(next(n for n in [3, 4, 5] if n % 2 == 0))
print(" ".join(longer(item) for item in [0, 1, 2]))
