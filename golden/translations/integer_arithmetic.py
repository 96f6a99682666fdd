from unsharp_support import int32


def hash_(text: str) -> int:
    hash_code = 17
    for c in text:
        hash_code = int32(hash_code * 31 + ord(c))
    return hash_code


def midpoint(a: int, b: int) -> int:
    return int((a + b) / 2)


print(hash_("wrap-around"))
print(midpoint(-7, 0))
