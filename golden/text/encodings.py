import io
import sys

from unsharp_support import (
    TextEncoding,
    decode_bytes,
    encode_text,
    find_encoding,
    part_of,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

text = "né €"
encodings = [
    "utf-8",
    TextEncoding("utf-8", has_mark=False),
    "latin-1",
    "utf-16-le",
    "utf-16-be",
    "utf-32-le",
    TextEncoding("utf-8", has_mark=False),
    TextEncoding("utf-8", has_mark=False),
]
for encoding in encodings:
    data = encode_text(encoding, text)
    print(
        f"{len(encode_text(encoding, text))}: {' '.join(map(str, data))} "
        f"{decode_bytes(encoding, data)}"
    )
print(decode_bytes("ascii", part_of(list(text.encode()), 0, 4)))
print(
    f"{len(encode_text(find_encoding('iso-8859-1'), list(text)))} "
    f"{len(encode_text(find_encoding('utf-16'), text))}"
)
