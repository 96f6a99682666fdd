import random
import secrets
import uuid

from unsharp_support import (
    INT32_MAX,
    INT32_MIN,
    SeededRandom,
    float32,
    format_double,
    format_single,
    hash_code,
    int32,
    random_below,
)

seeded = SeededRandom(2024)
none = 0
print(
    f"{seeded.getrandbits(31)} {seeded.randrange(10)} {seeded.randrange(none or 1)} "
    f"{seeded.randrange(1, 7)} {none + seeded.randrange(none - none or 1)}"
)
print(
    f"{format_double(seeded.random())} {format_single(float32(seeded.random()))} "
    f"{seeded.getrandbits(63)} {seeded.randrange(INT32_MIN, INT32_MAX)}"
)
print(f"{random_below(seeded, 1000)} {-5 + random_below(seeded, (1 << 40) + 5)}")
choices = [1, 2, 3, 4]
print(" ".join(map(str, [choices[seeded.randrange(len(choices))] for _ in range(6)])))
bytes_ = [0] * 3
bytes_[:] = seeded.randbytes(len(bytes_))
seeded.shuffle(bytes_)
print(" ".join(map(str, bytes_)))

shared = random.Random()
print(f"{random.Random().randrange(1, 2)} {random.randrange(1)} {shared.random() < 1}")
print(
    f"{secrets.randbelow(1)} {4 + secrets.randbelow(1)} "
    f"{len(list(secrets.token_bytes(4)))}"
)

id_ = uuid.UUID("0F8FAD5B-D9CB-469F-A165-70867728950E")
print(f"{id_} {id_} {id_.hex} {'{' + str(id_) + '}'} {uuid.UUID(int=0)}")
print(
    f"{id_ == uuid.UUID(str(id_).strip('() '))} {id_ != uuid.uuid4()} "
    f"{id_ == uuid.UUID(int=0)}"
)

list_ = [1]
first: list[object] = []
second: list[object] = []
first.append(hash_code(list_))
second.append(hash_code(list_))
print(int32(hash(tuple(first))) == int32(hash(tuple(second))))
print(hash((1,)) == hash((1,)))
print(hash(("a", hash_code(list_))) == hash(("a", hash_code(list_))))
print(hash((1, 2, 3)) == hash((1, 2, 3)))
print(hash((1, 2, 3, 4)) == hash((1, 2, 3, 4)))
print(hash((1, 2, 3, 4, 5)) == hash((1, 2, 3, 4, 5)))
print(hash((1, 2, 3, 4, 5, 6)) == hash((1, 2, 3, 4, 5, 6)))
print(hash((1, 2, 3, 4, 5, 6, 7)) == hash((1, 2, 3, 4, 5, 6, 7)))
print(hash((1, 2, 3, 4, 5, 6, 7, 8)) == hash((1, 2, 3, 4, 5, 6, 7, 8)))
