import io
import sys

from unsharp_support import (
    format_composite,
    from_utf16,
    join_surrogates_on_output,
    split_text,
    substring,
    utf16,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

text = utf16("a🎉b")
print(f"{len(text)} {text.find('b')} [{substring(text, 1, 2)}] [{text:>6}]")
for i in range(len(text)):
    c = text[i]
    print(
        f"{ord(c):04X} "
        + str("\ud800" <= c <= "\udfff")
        + " "
        + str("\ud800" <= c <= "\udbff")
        + " "
        + str("\udc00" <= c <= "\udfff")
    )
    print(
        "     "
        + str("\ud800" <= text[i] <= "\udfff")
        + " "
        + str("\ud800" <= text[i] <= "\udbff")
        + " "
        + str("\udc00" <= text[i] <= "\udfff")
    )
print(
    str("\ud800" <= text[1] <= "\udbff" and "\udc00" <= text[2] <= "\udfff")
    + f" {ord(from_utf16(text[1:3])[0]) & 0xFFFFFFFF:X} {ord(from_utf16(text[1] + text[2]))}"
)
print(utf16(chr(0x1F389)) == substring(text, 1, 2))
for c in text:
    print(c, end="")
print(" printed as it is: 🎉")
print(
    f"{len(format_composite(utf16('{0}🎉'), 1))} "
    f"{len(split_text(text, [utf16('🎉'), ',']))}"
)
