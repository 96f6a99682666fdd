import io
import string
import sys
import unicodedata

from unsharp_support import (
    format_double,
    numeric_value,
    parse_char,
    rem,
    to_upper,
    whole_char,
)


def kinds(c: str) -> str:
    kinds_text = ""
    if c.isalpha():
        kinds_text += " letter"
    if c in string.ascii_letters:
        kinds_text += " ascii"
    if c.isupper():
        kinds_text += " upper"
    if c.islower():
        kinds_text += " lower"
    if c.isdecimal():
        kinds_text += " digit"
    if unicodedata.category(c).startswith("N"):
        kinds_text += " number"
    if c.isalpha() or c.isdecimal():
        kinds_text += " alphanumeric"
    if c.isspace():
        kinds_text += " space"
    if unicodedata.category(c).startswith("P"):
        kinds_text += " punctuation"
    if unicodedata.category(c).startswith("S"):
        kinds_text += " symbol"
    if unicodedata.category(c) == "Cc":
        kinds_text += " control"
    return kinds_text


def shift(c: str, by: int) -> str:
    if c not in string.ascii_letters:
        return c
    first = "A" if c.isupper() else "a"
    return chr(ord(first) + rem(ord(c) - ord(first) + by, 26))


def main() -> None:
    for c in "aZé7²½ \t\xa0_!+$":
        print(f"U+{ord(c):04X}{kinds(c)}")

    print("q".upper() + "Q".lower() + to_upper("ß") + "3".upper())
    print(
        f"{format_double(numeric_value('7'))} {format_double(numeric_value('x'))} "
        f"{ord('7') - ord('0')} {ord('7')}"
    )
    print(
        f"{whole_char('a1', 1).isdecimal()} {parse_char('k')} ab {ord('a') + ord('b')}"
    )

    for c in "Xylophone, 2 keys":
        print(shift(c, 3), end="")
    print()


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
