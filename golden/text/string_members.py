import io
import re
import sys
import unicodedata

from unsharp_support import (
    checked_count,
    checked_index,
    checked_slice,
    int32,
    substring,
    to_lower,
    to_upper,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8", newline="")

text = "  The quick brown fox  "
clean = text.strip()
print(f"[{text.lstrip()}] [{text.rstrip()}] [{clean.strip('T')}]")
print(f"[{clean.lstrip('T')}] [{clean.rstrip('x')}] [{clean.strip('Tx')}]")
edges = ["T", "h", "o", "x"]
print(
    f"[{clean.lstrip(''.join(edges) or None)}] [{clean.rstrip(''.join(edges) or None)}]"
)

space, last = clean.find(" "), clean.rfind(" ")
print(substring(clean, space + 1))
print(f"{substring(clean, space, last - space + 1)}|")
print(substring(clean, 0, len(clean) - 2))
print(substring(clean, len(clean) - 3))
print(clean[0] + clean[checked_index(len(clean) - 1)])
print(
    f"{substring(clean, 0, len(clean) - len(substring(clean, 3)))}|{substring(clean, 0, len(clean) - len(substring(clean, 0))) + clean[0 + checked_count(4, 'count', len(clean)) :]}|{substring(clean, 0, len(clean) - len(substring(clean, space))) + clean[space + checked_count(6, 'count', len(clean) - space) :]}"
)
print(
    "> "
    + clean
    + (clean[: checked_count(last, "startIndex", len(clean))] + " old" + clean[last:])
)
print(f"{clean.replace(' ', '_')} {clean.replace('quick ', '')}")
print("7".rjust(3) + "7".rjust(3, "0") + "7".ljust(3) + "7".ljust(3, "."))

print(to_upper(clean) + to_upper(clean) + to_upper(clean))
print(to_lower(clean) + to_lower(clean) + to_lower(clean))

letters = list(clean)
print("".join(letters) + "!" * 3 + "".join(substring(letters, 4, 5)))
print("".join(substring(clean, 4, 5)) + clean[checked_slice(clean, 0, 3)])
print(f"{not ''} {not substring(text, 0, 2).strip()}")
print(int32(hash(clean)) == int32(hash(text.strip())))

accented = "é"
print(
    f"{len(unicodedata.normalize('NFC', accented))} "
    f"{len(unicodedata.normalize('NFC', accented))}"
)
print(
    f"{len(unicodedata.normalize('NFD', accented))} "
    f"{len(unicodedata.normalize('NFKC', accented))} "
    f"{len(unicodedata.normalize('NFKD', accented))}"
)
print(
    re.sub("\r\n|[\r\x0c\x85\u2028\u2029]", "\n", "a\r\nb\rc")
    + "/".join(re.split("\r\n|[\r\n\x0c\x85\u2028\u2029]", "d\r\ne\nf"))
)
