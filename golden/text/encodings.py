import codecs
import re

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
    bytes_ = list(text.encode(encoding, "replace"))
    print(
        f"{len(text.encode(encoding, 'replace'))}: {' '.join(map(str, bytes_))} "
        f"{bytes(bytes_).decode(encoding, 'replace')}"
    )
print(bytes(list(text.encode())[0:4]).decode("ascii", "replace").replace("�", "?"))
print(
    str(
        len(
            list(
                "".join(text).encode(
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
            text.encode(
                re.sub("^utf-(16|32)$", r"\g<0>-le", codecs.lookup("utf-16").name),
                "replace",
            )
        )
    )
)
