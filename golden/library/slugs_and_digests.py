import hashlib
import io
import re
import sys
import uuid
from pathlib import Path

from unsharp_support import (
    INVARIANT_CULTURE,
    checked_slice,
    format_guid,
    guid_from_bytes,
    parse_guid,
    title_case,
    unpack_at,
)


def slug(s: str) -> str:
    return re.sub("[^a-z0-9]+", "-", s.lower()).strip("-")


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
md5 = hashlib.md5
for title in ["Hello, World!", " C# 12 & .NET "]:
    hash_code = list(md5(title.encode()).digest())
    print(
        f"{slug(title)} {format_guid(guid_from_bytes(hash_code), 'N')} {unpack_at('<I', hash_code, 0) % 1000:04d} "
        + "".join(f"{b:02x}" for b in hash_code[checked_slice(hash_code, 0, 3)])
    )
Path("f.bin").write_text("abc", encoding="utf-8", newline="")
with open("f.bin", "rb") as stream:
    print(md5(stream.read()).digest().hex().upper().lower())
print(
    f"{len(str(uuid.uuid4()))} "
    f"{format_guid(parse_guid('(6f9619ff-8b86-d011-b42d-00c04fc964ff)'), 'B').upper()}"
)
print(title_case("ß straße", INVARIANT_CULTURE))
