import hashlib
import re
import struct
import uuid
from pathlib import Path

from unsharp_support import disposing, title_case, to_upper


def slug(s: str) -> str:
    return re.sub("[^a-z0-9]+", "-", s.lower()).strip("-")


with disposing(hashlib.md5) as md5:
    for title in ["Hello, World!", " C# 12 & .NET "]:
        hash_ = list(md5(title.encode()).digest())
        print(
            f"{slug(title)} {uuid.UUID(bytes_le=bytes(hash_)).hex} {struct.unpack_from('<I', bytes(hash_), 0)[0] % 1000:04d} "
            + "".join(f"{b:02x}" for b in hash_[:3])
        )
    Path("f.bin").write_text("abc", encoding="utf-8")
    with open("f.bin", "rb") as stream:
        print(md5(stream.read()).digest().hex().upper().lower())
    print(
        f"{len(str(uuid.uuid4()))} "
        f"{to_upper('{' + str(uuid.UUID('(6f9619ff-8b86-d011-b42d-00c04fc964ff)'.strip('() '))) + '}')}"
    )
    print(title_case("ß straße"))
