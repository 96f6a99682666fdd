import io
import re
import sys
import unicodedata

from unsharp_support import checked_count, checked_slice, int32, remove_text, substring

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8", newline="")

text = "  The quick brown fox  "
clean = text.strip()
print(f"[{text.lstrip()}] [{text.rstrip()}] [{clean.strip('T')}]")
print(f"[{clean.lstrip('T')}] [{clean.rstrip('x')}] [{clean.strip('Tx')}]")
edges = ["T", "h", "o", "x"]
print(
    f"[{clean.lstrip(''.join(edges or '') or None)}] "
    f"[{clean.rstrip(''.join(edges or '') or None)}]"
)

space, last = clean.find(" "), clean.rfind(" ")
print(clean[space + 1 :])
print(f"{substring(clean, space, last - space + 1)}|")
print(substring(clean, 0, len(clean) - 2))
print(substring(clean, len(clean) - 3))
print(clean[0] + clean[-1])
print(f"{clean[:3]}|{remove_text(clean, 0, 4)}|{remove_text(clean, space, 6)}")
print(
    "> "
    + clean
    + (clean[: checked_count(last, "startIndex", len(clean))] + " old" + clean[last:])
)
print(f"{clean.replace(' ', '_')} {clean.replace('quick ', '')}")
print("7".rjust(3) + "7".rjust(3, "0") + "7".ljust(3) + "7".ljust(3, "."))

print(clean.upper() + clean.upper() + clean.upper())
print(clean.lower() + clean.lower() + clean.lower())

letters = list(clean)
print("".join(letters) + "!" * 3 + "".join(substring(letters, 4, 5)))
print("".join(substring(clean, 4, 5)) + clean[checked_slice(clean, 0, 3)])
print(f"{not ''} {not text[:2].strip()}")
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
