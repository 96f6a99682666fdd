import codecs
import io
import re
import sys

from unsharp_support import from_utf16, join_surrogates_on_output, utf16

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

text = "né €"
encodings = [
    "utf-8",
    "utf-8",
    "latin-1",
    "utf-16-le",
    "utf-16-be",
    "utf-32-le",
    "utf-8",
    "utf-8",
]
for encoding in encodings:
    data = list(from_utf16(text).encode(encoding, "replace"))
    print(
        f"{len(from_utf16(text).encode(encoding, 'replace'))}: "
        f"{' '.join(map(str, data))} {utf16(bytes(data).decode(encoding, 'replace'))}"
    )
print(
    bytes(list(from_utf16(text).encode())[:4])
    .decode("ascii", "replace")
    .replace("�", "?")
)
print(
    str(
        len(
            list(
                from_utf16("".join(text)).encode(
                    re.sub(
                        "^utf-(16|32)$", r"\g<0>-le", codecs.lookup("iso-8859-1").name
                    ),
                    "replace",
                )
            )
        )
    )
    + " "
    + str(
        len(
            from_utf16(text).encode(
                re.sub("^utf-(16|32)$", r"\g<0>-le", codecs.lookup("utf-16").name),
                "replace",
            )
        )
    )
)
