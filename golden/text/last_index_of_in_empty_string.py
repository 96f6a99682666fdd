from unsharp_support import ArgumentOutOfRangeError, range_before


# LastIndexOf from Length - 1 in an empty string gives -1.
def last_space(s: str) -> int:
    return s.rfind(" ", *range_before(s, len(s) - 1))


try:
    print(last_space(""))
except ArgumentOutOfRangeError:
    print("out of range")
