import re
import unicodedata

from unsharp_support import int32

text = "  The quick brown fox  "
clean = text.strip()
print(f"[{text.lstrip()}] [{text.rstrip()}] [{clean.strip('T')}]")
print(f"[{clean.lstrip('T')}] [{clean.rstrip('x')}] [{clean.strip('Tx')}]")
edges = ["T", "h", "o", "x"]
print(
    f"[{clean.lstrip(''.join(edges) or None)}] [{clean.rstrip(''.join(edges) or None)}]"
)

space, last = clean.find(" "), clean.rfind(" ")
print(clean[space + 1 :])
print(f"{clean[space : last + 1]}|")
print(clean[:-2])
print(clean[-3:])
print(clean[0] + clean[-1])
print(f"{clean[:3]}|{clean[4:]}|{clean[:space] + clean[space + 6 :]}")
print("> " + clean + (clean[:last] + " old" + clean[last:]))
print(f"{clean.replace(' ', '_')} {clean.replace('quick ', '')}")
print("7".rjust(3) + "7".rjust(3, "0") + "7".ljust(3) + "7".ljust(3, "."))

print(clean.upper() + clean.upper() + clean.upper())
print(clean.lower() + clean.lower() + clean.lower())

letters = list(clean)
print("".join(letters) + "!" * 3 + "".join(letters[4:9]))
print(clean[4:9] + clean[:3])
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
