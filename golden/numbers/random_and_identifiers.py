import random
import secrets
import uuid

from unsharp_support import (
    INT32_MAX,
    INT32_MIN,
    ArgumentOutOfRangeError,
    SeededRandom,
    float32,
    format_double,
    format_guid,
    format_single,
    hash_code,
    int32,
    parse_guid,
    random_below,
)

seeded = SeededRandom(2024)
none = 0
value = seeded.getrandbits(31)
other_value = seeded.randrange(10)
next_value = seeded.randrange(none or 1)
inner_value = seeded.randrange(1, 7)
if none > none:
    raise ArgumentOutOfRangeError(
        "'minValue' cannot be greater than maxValue. (Parameter 'minValue')"
    )
print(
    f"{value} {other_value} {next_value} {inner_value} "
    f"{none + seeded.randrange(none - none or 1)}"
)
print(
    f"{format_double(seeded.random())} {format_single(float32(seeded.random()))} "
    f"{seeded.getrandbits(63)} {seeded.randrange(INT32_MIN, INT32_MAX)}"
)
print(f"{random_below(seeded, 1000)} {-5 + random_below(seeded, (1 << 40) + 5)}")
choices = [1, 2, 3, 4]
print(" ".join(map(str, [choices[seeded.randrange(len(choices))] for _ in range(6)])))
data = [0] * 3
data[:] = seeded.randbytes(len(data))
seeded.shuffle(data)
print(" ".join(map(str, data)))

shared = random.Random()
print(f"{random.Random().randrange(1, 2)} {random.randrange(1)} {shared.random() < 1}")
print(
    f"{secrets.randbelow(1)} {4 + secrets.randbelow(1)} "
    f"{len(list(secrets.token_bytes(4)))}"
)

identifier = uuid.UUID("0F8FAD5B-D9CB-469F-A165-70867728950E")
print(
    f"{identifier} {identifier} {identifier.hex} {format_guid(identifier, 'B')} "
    f"{uuid.UUID(int=0)}"
)
print(
    f"{identifier == parse_guid(str(identifier))} {identifier != uuid.uuid4()} "
    f"{identifier == uuid.UUID(int=0)}"
)

items = [1]
first: list[object] = []
second: list[object] = []
first.append(hash_code(items))
second.append(hash_code(items))
print(int32(hash(tuple(first))) == int32(hash(tuple(second))))
print(int32(hash((1,))) == int32(hash((1,))))
print(int32(hash(("a", hash_code(items)))) == int32(hash(("a", hash_code(items)))))
print(int32(hash((1, 2, 3))) == int32(hash((1, 2, 3))))
print(int32(hash((1, 2, 3, 4))) == int32(hash((1, 2, 3, 4))))
print(int32(hash((1, 2, 3, 4, 5))) == int32(hash((1, 2, 3, 4, 5))))
print(int32(hash((1, 2, 3, 4, 5, 6))) == int32(hash((1, 2, 3, 4, 5, 6))))
print(int32(hash((1, 2, 3, 4, 5, 6, 7))) == int32(hash((1, 2, 3, 4, 5, 6, 7))))
print(int32(hash((1, 2, 3, 4, 5, 6, 7, 8))) == int32(hash((1, 2, 3, 4, 5, 6, 7, 8))))
