import io
import string
import sys
import unicodedata

from unsharp_support import (
    INVARIANT_CULTURE,
    format_double,
    numeric_value,
    parse_char,
    whole_char,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

sample = "aZ7² _+\t"
for i, c in enumerate(sample):
    by_value = [
        c.isdecimal(),
        c.isalpha(),
        c.isalpha() or c.isdecimal(),
        c.isupper(),
        c.islower(),
        c.isspace(),
        unicodedata.category(c).startswith("N"),
        unicodedata.category(c).startswith("P"),
        unicodedata.category(c).startswith("S"),
        unicodedata.category(c).startswith("Z"),
        unicodedata.category(c) == "Cc",
    ]
    by_index = [
        whole_char(sample, i).isdecimal(),
        whole_char(sample, i).isalpha(),
        whole_char(sample, i).isalpha() or whole_char(sample, i).isdecimal(),
        whole_char(sample, i).isupper(),
        whole_char(sample, i).islower(),
        whole_char(sample, i).isspace(),
        unicodedata.category(whole_char(sample, i)).startswith("N"),
        unicodedata.category(whole_char(sample, i)).startswith("P"),
        unicodedata.category(whole_char(sample, i)).startswith("S"),
        unicodedata.category(whole_char(sample, i)).startswith("Z"),
        unicodedata.category(whole_char(sample, i)) == "Cc",
    ]
    ascii = [
        c.isascii(),
        "0" <= c <= "9",
        c in string.ascii_letters,
        "a" <= c <= "z",
        "A" <= c <= "Z",
        c.isascii() and c.isalnum(),
        c in string.hexdigits,
        "0" <= c <= "Z",
    ]
    for answers in [by_value, by_index, ascii]:
        for answer in answers:
            print("x" if answer else ".", end="")
        print(" ", end="")
    print(format_double(numeric_value(c)))

letter = parse_char("q")
culture = INVARIANT_CULTURE
print(letter.upper() + letter.upper() + letter.upper())
print("Q".lower() + "Q".lower() + "Q".lower())
print(letter + letter + letter)
print(
    f"{letter == 'q'} {ord(letter) - ord('a')} "
    + str(letter > "\x00")
    + " "
    + str(letter < "\uffff")
)
one = "x" if len("x") == 1 else "\x00"
two = "xy" if len("xy") == 1 else "\x00"
print(f"{one == 'x'} {one} {two == 'xy'} {ord(two)}")
