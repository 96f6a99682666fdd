import io
import string
import sys
import unicodedata

from unsharp_support import format_double, parse_char, to_lower, to_upper

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

sample = "aZ7² _+\t"
for i in range(len(sample)):
    c = sample[i]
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
        sample[i].isdecimal(),
        sample[i].isalpha(),
        sample[i].isalpha() or sample[i].isdecimal(),
        sample[i].isupper(),
        sample[i].islower(),
        sample[i].isspace(),
        unicodedata.category(sample[i]).startswith("N"),
        unicodedata.category(sample[i]).startswith("P"),
        unicodedata.category(sample[i]).startswith("S"),
        unicodedata.category(sample[i]).startswith("Z"),
        unicodedata.category(sample[i]) == "Cc",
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
    print(format_double(unicodedata.numeric(c, -1.0)))

letter = parse_char("q")
culture = "invariant"
print(to_upper(letter) + to_upper(letter) + to_upper(letter))
print(to_lower("Q") + to_lower("Q") + to_lower("Q"))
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
