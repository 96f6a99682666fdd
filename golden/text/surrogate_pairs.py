import io
import sys

from unsharp_support import (
    char_from_code,
    code_at,
    code_of_pair,
    format_composite,
    join_surrogates_on_output,
    split_text,
    substring,
    utf16,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

text = utf16("a🎉b")
print(f"{len(text)} {text.find('b')} [{text[1:3]}] [{text:>6}]")
for i, c in enumerate(text):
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
        + str("\ud800" <= substring(text, i, 1) <= "\udfff")
        + " "
        + str("\ud800" <= substring(text, i, 1) <= "\udbff")
        + " "
        + str("\udc00" <= substring(text, i, 1) <= "\udfff")
    )
print(
    str("\ud800" <= text[1] <= "\udbff" and "\udc00" <= text[2] <= "\udfff")
    + f" {code_at(text, 1):X} {code_of_pair(text[1], text[2])}"
)
print(char_from_code(0x1F389) == text[1:3])
for c in text:
    print(c, end="")
print(" printed as it is: 🎉")
print(
    f"{len(format_composite(utf16('{0}🎉'), 1))} "
    f"{len(split_text(text, [utf16('🎉'), ',']))}"
)
