import base64
import hashlib
import hmac
import secrets
import struct
import uuid
from functools import partial

from unsharp_support import (
    checked_count,
    checked_slice,
    dashed_hex,
    guid_from_bytes,
    int32,
    pack_real,
    part_of,
)

mask = [bool((number >> place) & 1) for number in [-2, 5] for place in range(32)]
shifted = mask.copy()
shifted[:] = ([False] * checked_count(3) + shifted)[: len(shifted)]
shifted[:] = (shifted + [False] * checked_count(1))[1:]
words = [0] * 3
data = [0] * 8
flags = [False] * 64
for place, start in enumerate(range(0, len(shifted), 32), 1):
    words[place] = int32(
        sum(bit << shift for shift, bit in enumerate(shifted[start : start + 32]))
    )
for place, start in enumerate(range(0, len(mask), 8), 0):
    data[place] = sum(bit << shift for shift, bit in enumerate(mask[start : start + 8]))
flags[: len(mask)] = mask
print(f"{' '.join(map(str, words))} {dashed_hex(data, 3)} {flags[1]}")
print(f"{all(mask)} {any(mask)}")
print(
    f"{base64.b64encode(bytes(part_of(data, 1, 4, 'offset'))).decode()} "
    f"{bytes(data[checked_slice(data, 0, 2)]).hex().upper()}"
)

print(
    f"{int.from_bytes((-2).to_bytes(1, 'big', signed=True), 'little', signed=True)} "
    f"{int.from_bytes((2).to_bytes(1, 'big'), 'little')}"
)
print(
    f"{int.from_bytes((128).to_bytes(2, 'big', signed=True), 'little', signed=True)} "
    f"{int.from_bytes((128).to_bytes(2, 'big'), 'little')}"
)
print(
    f"{int.from_bytes((255).to_bytes(4, 'big', signed=True), 'little', signed=True)} "
    f"{int.from_bytes((255).to_bytes(4, 'big'), 'little')}"
)
print(
    f"{int.from_bytes((-2).to_bytes(8, 'big', signed=True), 'little', signed=True)} "
    f"{int.from_bytes((1).to_bytes(8, 'big'), 'little')}"
)
print(
    f"{struct.unpack('<Q', pack_real('<d', -1.5))[0]:X} "
    f"{struct.unpack('<I', pack_real('<f', -1.5))[0]:X}"
)

identifier = uuid.UUID("6f9619ff-8b86-d011-b42d-00c04fc964ff")
raw = list(identifier.bytes_le)
raw[3] = 0xEE
guid = guid_from_bytes(raw)
print(
    f"{bytes(raw).hex().upper()} {guid_from_bytes(raw)} "
    f"{(identifier > guid) - (identifier < guid)}"
)

signer = partial(hmac.new, bytes(raw), digestmod="sha256")
hasher = hashlib.sha384
print(
    signer(bytes(data)).digest().hex().upper()
    == hmac.digest(bytes(raw), bytes(data), "sha256").hex().upper()
)
print(
    f"{list(hmac.digest(bytes(raw), bytes(data), 'sha256'))[0]} "
    f"{list(hashlib.sha384(bytes(data)).digest())[0]} "
    f"{list(hasher(bytes(raw)).digest())[0]}"
)
raw[:] = secrets.token_bytes(len(raw))
print(len(raw))
