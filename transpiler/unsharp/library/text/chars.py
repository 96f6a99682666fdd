"""`char`, which is a string of one character."""

from __future__ import annotations

from unsharp.core.spelling import upper_case
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.text import alphabet
from unsharp.model.catalog import LibraryType

char = LibraryType(
    "struct System.Char : IComparable, IComparable<char>, IEquatable<char>, IConvertible",
    "str",
    default=r'"\0"',
)
char.add("const char MinValue = 0", r'"\0"')
char.add("const char MaxValue = 65535", r'"\uffff"')
char.add("override string ToString()", "{self}")
char.add("string ToString(IFormatProvider? provider)", "{self}")
char.add("static string ToString(char c)", "{c}")
char.add("bool Equals(char obj)", "{self} == {obj}")
char.add("int CompareTo(char value)", "ord({self}) - ord({value})")
char.add("static char Parse(string s)", "parse_char({s})")
char.add(
    "static bool TryParse(string? s, out char result)",
    '{result} = {s} if {s} and len({s}) == 1 else "\\0"\n{result} == {s}',
)
char.add("static double GetNumericValue(char c)", "unicodedata.numeric({c}, -1.0)")
char.add(
    "static double GetNumericValue(string s, int index)", "unicodedata.numeric({s}[{index}], -1.0)"
)
char.add("static string ConvertFromUtf32(int utf32)", "utf16(chr({utf32}))")
char.add(
    "static int ConvertToUtf32(string s, int index)",
    "ord(from_utf16({s}[{index}:{index} + 2])[0])",
)
char.add(
    "static int ConvertToUtf32(char highSurrogate, char lowSurrogate)",
    "ord(from_utf16({highSurrogate} + {lowSurrogate}))",
)
char.add(
    "static bool IsSurrogatePair(char highSurrogate, char lowSurrogate)",
    r'"\ud800" <= {highSurrogate} <= "\udbff" and "\udc00" <= {lowSurrogate} <= "\udfff"',
)
char.add(
    "static bool IsBetween(char c, char minInclusive, char maxInclusive)",
    "{minInclusive} <= {c} <= {maxInclusive}",
)

# The tests that also take a string and an index.
_UNICODE_TESTS = {
    "IsDigit": "{c}.isdecimal()",
    "IsLetter": "{c}.isalpha()",
    "IsUpper": "{c}.isupper()",
    "IsLower": "{c}.islower()",
    "IsWhiteSpace": "{c}.isspace()",
    "IsNumber": 'unicodedata.category({c}).startswith("N")',
    "IsPunctuation": 'unicodedata.category({c}).startswith("P")',
    "IsSymbol": 'unicodedata.category({c}).startswith("S")',
    "IsSeparator": 'unicodedata.category({c}).startswith("Z")',
    "IsControl": 'unicodedata.category({c}) == "Cc"',
    "IsSurrogate": r'"\ud800" <= {c} <= "\udfff"',
    "IsHighSurrogate": r'"\ud800" <= {c} <= "\udbff"',
    "IsLowSurrogate": r'"\udc00" <= {c} <= "\udfff"',
}
_ASCII_TESTS = {
    "IsAscii": "{c}.isascii()",
    "IsAsciiDigit": '"0" <= {c} <= "9"',
    "IsAsciiLetter": "{c} in string.ascii_letters",
    "IsAsciiLetterLower": '"a" <= {c} <= "z"',
    "IsAsciiLetterUpper": '"A" <= {c} <= "Z"',
    "IsAsciiLetterOrDigit": "{c}.isascii() and {c}.isalnum()",
    "IsAsciiHexDigit": "{c} in string.hexdigits",
    "IsAsciiHexDigitLower": '{c} in "0123456789abcdef"',
    "IsAsciiHexDigitUpper": '{c} in "0123456789ABCDEF"',
}
for name, test in (_UNICODE_TESTS | _ASCII_TESTS).items():
    char.add(f"static bool {name}(char c)", test)
for name, test in _UNICODE_TESTS.items():
    char.add(f"static bool {name}(string s, int index)", test.replace("{c}", "{s}[{index}]"))


@char.rule(
    "static bool IsLetterOrDigit(char c)", "static bool IsLetterOrDigit(string s, int index)"
)
def _is_letter_or_digit(call: LibraryCall) -> str:
    tested = "{c}" if "c" in call else "{s}[{index}]"
    if alphabet.may_hold(call.ctx, lambda c: c.isalnum() and not (c.isalpha() or c.isdecimal())):
        return f"{tested}.isalpha() or {tested}.isdecimal()"
    return f"{tested}.isalnum()"


def _case_overloads(name: str) -> list[str]:
    forms = (f"{name}(char c)", f"{name}Invariant(char c)", f"{name}(char c, CultureInfo culture)")
    return [f"static char {form}" for form in forms]


@char.rule(*_case_overloads("ToUpper"))
def _upper(call: LibraryCall) -> str:
    return alphabet.upper(call.ctx, "{c}")


@char.rule(*_case_overloads("ToLower"))
def _lower(call: LibraryCall) -> str:
    return alphabet.lower(call.ctx, "{c}")


_CATEGORIES = """
    UppercaseLetter LowercaseLetter TitlecaseLetter ModifierLetter OtherLetter NonSpacingMark
    SpacingCombiningMark EnclosingMark DecimalDigitNumber LetterNumber OtherNumber SpaceSeparator
    LineSeparator ParagraphSeparator Control Format Surrogate PrivateUse ConnectorPunctuation
    DashPunctuation OpenPunctuation ClosePunctuation InitialQuotePunctuation FinalQuotePunctuation
    OtherPunctuation MathSymbol CurrencySymbol ModifierSymbol OtherSymbol OtherNotAssigned
"""
category = LibraryType("enum System.Globalization.UnicodeCategory", "UnicodeCategory")
for number, name in enumerate(_CATEGORIES.split()):
    category.add(f"{name} = {number}", f"UnicodeCategory.{upper_case(name)}")
unicode_info = LibraryType("static class System.Globalization.CharUnicodeInfo")
for table in (char, unicode_info):
    table.add("static UnicodeCategory GetUnicodeCategory(char c)", "UnicodeCategory.of({c})")
