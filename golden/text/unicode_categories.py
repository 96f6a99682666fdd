import io
import sys
import unicodedata

from unsharp_support import UnicodeCategory

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

everything = [
    UnicodeCategory.UPPERCASE_LETTER,
    UnicodeCategory.LOWERCASE_LETTER,
    UnicodeCategory.TITLECASE_LETTER,
    UnicodeCategory.MODIFIER_LETTER,
    UnicodeCategory.OTHER_LETTER,
    UnicodeCategory.NON_SPACING_MARK,
    UnicodeCategory.SPACING_COMBINING_MARK,
    UnicodeCategory.ENCLOSING_MARK,
    UnicodeCategory.DECIMAL_DIGIT_NUMBER,
    UnicodeCategory.LETTER_NUMBER,
    UnicodeCategory.OTHER_NUMBER,
    UnicodeCategory.SPACE_SEPARATOR,
    UnicodeCategory.LINE_SEPARATOR,
    UnicodeCategory.PARAGRAPH_SEPARATOR,
    UnicodeCategory.CONTROL,
    UnicodeCategory.FORMAT,
    UnicodeCategory.SURROGATE,
    UnicodeCategory.PRIVATE_USE,
    UnicodeCategory.CONNECTOR_PUNCTUATION,
    UnicodeCategory.DASH_PUNCTUATION,
    UnicodeCategory.OPEN_PUNCTUATION,
    UnicodeCategory.CLOSE_PUNCTUATION,
    UnicodeCategory.INITIAL_QUOTE_PUNCTUATION,
    UnicodeCategory.FINAL_QUOTE_PUNCTUATION,
    UnicodeCategory.OTHER_PUNCTUATION,
    UnicodeCategory.MATH_SYMBOL,
    UnicodeCategory.CURRENCY_SYMBOL,
    UnicodeCategory.MODIFIER_SYMBOL,
    UnicodeCategory.OTHER_SYMBOL,
    UnicodeCategory.OTHER_NOT_ASSIGNED,
]
for c in "aÉ5_-($+ \n":
    unicode_category = UnicodeCategory.of(c)
    print(
        f"{UnicodeCategory.of(c)} "
        f"{everything.index(unicode_category) if unicode_category in everything else -1}"
    )
print(" ".join(map(str, everything)))

for c in unicodedata.normalize("NFD", "crème brûlée"):
    if UnicodeCategory.of(c) != UnicodeCategory.NON_SPACING_MARK:
        print(c, end="")
