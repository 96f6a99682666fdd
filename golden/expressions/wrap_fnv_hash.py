from functools import reduce

from unsharp_support import int32

OFFSET32, PRIME32 = 2166136261, 16777619
OFFSET64, PRIME64 = 14695981039346656037, 1099511628211


def fnv32(text: str) -> int:
    hash_code = OFFSET32
    for c in text:
        hash_code ^= ord(c)
        hash_code = (hash_code * PRIME32) & 0xFFFFFFFF
    return hash_code


def fnv64(text: str) -> int:
    return reduce(
        lambda hash_code, c: ((hash_code ^ (ord(c) & 0xFF)) * PRIME64)
        & 0xFFFFFFFFFFFFFFFF,
        text,
        OFFSET64,
    )


def main() -> None:
    for key in ["", "a", "orders/2031", "orders/2032"]:
        small = fnv32(key)
        print(f"{small:08x} {int32(small)} {fnv64(key):016x} shard {fnv64(key) % 7}")


if __name__ == "__main__":
    main()
