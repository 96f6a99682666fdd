import hashlib
import io
import re
import struct
import sys
import uuid
from pathlib import Path

from unsharp_support import (
    ArgumentError,
    ArgumentOutOfRangeError,
    FormatError,
    checked_slice,
    disposing,
    title_case,
    to_lower,
    to_upper,
)


def slug(s: str) -> str:
    return re.sub("[^a-z0-9]+", "-", to_lower(s)).strip("-")


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
with disposing(hashlib.md5) as md5:
    for title in ["Hello, World!", " C# 12 & .NET "]:
        hash_code = list(md5(title.encode()).digest())
        text = slug(title)
        hex = uuid.UUID(bytes_le=bytes(hash_code)).hex
        if not 0 <= 0 < len(hash_code):
            raise ArgumentOutOfRangeError("Index was out of range.")
        if len(hash_code) < 4:
            raise ArgumentError("The array is not long enough.")
        print(
            f"{text} {hex} {struct.unpack_from('<I', bytes(hash_code), 0)[0] % 1000:04d} "
            + "".join(f"{b:02x}" for b in hash_code[checked_slice(hash_code, 0, 3)])
        )
    Path("f.bin").write_text("abc", encoding="utf-8", newline="")
    with open("f.bin", "rb") as stream:
        print(to_lower(md5(stream.read()).digest().hex().upper()))
    value = len(str(uuid.uuid4()))
    if not re.fullmatch(
        "(?i) *[{(]?[0-9a-f]{8}(-?[0-9a-f]{4}){4}[0-9a-f]{8}[)}]? *",
        "(6f9619ff-8b86-d011-b42d-00c04fc964ff)",
    ):
        raise FormatError("Unrecognized Guid format.")
    print(
        f"{value} "
        f"{to_upper('{' + str(uuid.UUID('(6f9619ff-8b86-d011-b42d-00c04fc964ff)'.strip('() '))) + '}')}"
    )
    print(title_case("ß straße"))
