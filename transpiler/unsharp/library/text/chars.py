"""`char`, which is a string of one character."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from functools import partial

from unsharp.core.spelling import upper_case
from unsharp.library.numbers import members, refusals
from unsharp.library.text.strings import case_rule
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import alphabet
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
char.add("int CompareTo(object? value)", members.compare_to_object)
char.add("static char Parse(string s)", "parse_char({s})")
char.add(
    "static bool TryParse(string? s, out char result)",
    '{result} = {s} if {s} and len({s}) == 1 else "\\0"\n{result} == {s}',
)
char.add("static string ConvertFromUtf32(int utf32)", "char_from_code({utf32})")
char.add("static int ConvertToUtf32(string s, int index)", "code_at({s}, {index})")
char.add(
    "static int ConvertToUtf32(char highSurrogate, char lowSurrogate)",
    "code_of_pair({highSurrogate}, {lowSurrogate})",
)
char.add("static bool IsSurrogatePair(string s, int index)", r'whole_char({s}, {index}) > "\uffff"')
char.add(
    "static bool IsSurrogatePair(char highSurrogate, char lowSurrogate)",
    r'"\ud800" <= {highSurrogate} <= "\udbff" and "\udc00" <= {lowSurrogate} <= "\udfff"',
)


def _is_between(call: LibraryCall) -> str:
    """With the limits the wrong way round, it is what lies outside them."""
    within = "{minInclusive} <= {c} <= {maxInclusive}"
    if refusals.is_ordered(call, "minInclusive", "maxInclusive"):
        return within
    outside = "not {maxInclusive} < {c} < {minInclusive}"
    return f"{within} if {{minInclusive}} <= {{maxInclusive}} else {outside}"


char.add(
    "static bool IsBetween(char c, char minInclusive, char maxInclusive)",
    _is_between,
)

_WHOLE = "whole_char({s}, {index})"
# The tests that also take a string and an index.
UNICODE_TESTS = {
    "IsDigit": "{c}.isdecimal()",
    "IsLetter": "{c}.isalpha()",
    "IsLetterOrDigit": "{c}.isalnum()",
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
# Where Python's test takes more characters: the exact one, and those characters.
_EXACT_TESTS: dict[str, tuple[str, Callable[[str], bool]]] = {
    "IsUpper": ('unicodedata.category({c}) == "Lu"', lambda c: c.isupper() and not c.isalpha()),
    "IsLower": (
        'unicodedata.category({c}) == "Ll"',
        lambda c: c.islower() and unicodedata.category(c) != "Ll",
    ),
    "IsWhiteSpace": ("{c} in WHITE_SPACE", "\x1c\x1d\x1e\x1f".__contains__),
    "IsLetterOrDigit": (
        "{c}.isalpha() or {c}.isdecimal()",
        lambda c: c.isalnum() and not (c.isalpha() or c.isdecimal()),
    ),
}


def _of_character(template: str, call: LibraryCall) -> str:
    exact, is_awkward = _EXACT_TESTS.get(call.member.name, ("", bool))
    if exact and alphabet.may_hold(call.ctx, is_awkward, *call.arguments.values()):
        template = exact
    if "index" not in call:
        return template
    place = "substring({s}, {index}, 1)" if "Surrogate" in call.member.name else _WHOLE
    return template.replace("{c}", place)


def _add_reader(table: LibraryType, head: str, template: str) -> None:
    for parameters in "char c", "string s, int index":
        table.add(f"static {head}({parameters})", partial(_of_character, template))


for name, test in _ASCII_TESTS.items():
    char.add(f"static bool {name}(char c)", test)
for name, test in UNICODE_TESTS.items():
    _add_reader(char, f"bool {name}", test)
for name in "ToUpper", "ToLower":
    for form in "(char c)", "Invariant(char c)", "(char c, CultureInfo culture)":
        char.add(f"static char {name}{form}", case_rule("{c}"))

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
for table in char, unicode_info:
    _add_reader(table, "UnicodeCategory GetUnicodeCategory", "UnicodeCategory.of({c})")
    _add_reader(table, "double GetNumericValue", "numeric_value({c})")
_add_reader(unicode_info, "int GetDecimalDigitValue", "unicodedata.decimal({c}, -1)")
_add_reader(unicode_info, "int GetDigitValue", "unicodedata.digit({c}, -1)")
unicode_info.add(
    "static UnicodeCategory GetUnicodeCategory(int codePoint)",
    'UnicodeCategory.of(chr(checked_count({codePoint}, "codePoint", 0x10FFFF)))',
)
