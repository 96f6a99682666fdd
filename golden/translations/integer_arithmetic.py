from unsharp_support import int32


def hash_(text: str) -> int:
    hash_value = 17
    for c in text:
        hash_value = int32(hash_value * 31 + ord(c))
    return hash_value


def midpoint(a: int, b: int) -> int:
    return int((a + b) / 2)


print(hash_("wrap-around"))
print(midpoint(-7, 0))
