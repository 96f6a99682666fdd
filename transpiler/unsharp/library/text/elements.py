"""Units of text that are larger than a `char`: a `Rune` is its code, and then text elements."""

from unsharp.library.text.chars import UNICODE_TESTS
from unsharp.library.text.strings import string
from unsharp.model.catalog import LibraryType

rune = LibraryType(
    "readonly struct System.Text.Rune : IComparable<Rune>, IEquatable<Rune>", "int", default="0"
)
for type_ in "char", "int", "uint":
    code = "ord({value})" if type_ == "char" else "{value}"
    rune.add(f"Rune({type_} value)", f"checked_code({code})")
    rune.add(f"static explicit operator Rune({type_} value)", f"checked_code({code})")
for operator in "==", "!=", "<", "<=", ">", ">=":
    rune.add(f"static bool operator {operator}(Rune a, Rune b)", f"{{a}} {operator} {{b}}")
for name, test in UNICODE_TESTS.items():
    if "Surrogate" not in name:
        rune.add(f"static bool {name}(Rune value)", test.replace("{c}", "chr({value})"))
for signature, python in {
    "Rune(char highSurrogate, char lowSurrogate)": (
        "code_of_pair({highSurrogate}, {lowSurrogate})"
    ),
    "static Rune GetRuneAt(string input, int index)": "code_at({input}, {index})",
    "static Rune ReplacementChar { get; }": "0xFFFD",
    "static bool IsValid(int value)": "0 <= {value} < 0xD800 or 0xDFFF < {value} <= 0x10FFFF",
    "static Rune ToUpperInvariant(Rune value)": 'ord(to_upper(chr({value}), "invariant"))',
    "static Rune ToLowerInvariant(Rune value)": 'ord(to_lower(chr({value}), "invariant"))',
    "static double GetNumericValue(Rune value)": "numeric_value(chr({value}))",
    "static UnicodeCategory GetUnicodeCategory(Rune value)": "UnicodeCategory.of(chr({value}))",
    "int Value { get; }": "{self}",
    "int Plane { get; }": "{self} >> 16",
    "bool IsAscii { get; }": "{self} < 0x80",
    "bool IsBmp { get; }": "{self} <= 0xFFFF",
    "int Utf8SequenceLength { get; }": "len(chr({self}).encode())",
    "int Utf16SequenceLength { get; }": "1 + ({self} > 0xFFFF)",
    "int CompareTo(Rune other)": "{self} - {other}",
    "bool Equals(Rune other)": "{self} == {other}",
    "override string ToString()": "char_from_code({self})",
}.items():
    rune.add(signature, python)

runes = LibraryType("struct System.Text.StringRuneEnumerator : IEnumerable<Rune>", hint="list[int]")
string.add("StringRuneEnumerator EnumerateRunes()", "list(map(ord, from_utf16({self})))")

info = LibraryType("class System.Globalization.StringInfo", "TextElements")
for signature, python in {
    "StringInfo()": "TextElements()",
    "StringInfo(string value)": "TextElements({value})",
    "string String { get; set; }": "{self}.text",
    "int LengthInTextElements { get; }": "len(text_elements({self}.text))",
    "string SubstringByTextElements(int start)": (
        '"".join(text_elements({self}.text)[checked_count({start}, "startingTextElement") :])'
    ),
    "string SubstringByTextElements(int start, int length)": (
        '"".join(part_of(text_elements({self}.text), {start}, {length}, "startingTextElement"))'
    ),
    "static int[] ParseCombiningCharacters(string str)": "element_starts({str})",
}.items():
    info.add(signature, python)
for parameters, given in ("string str", "{str}"), ("string str, int index", "{str}, {index}"):
    first = f'"".join(text_elements({given})[:1])'
    info.add(f"static string GetNextTextElement({parameters})", first)
    info.add(f"static int GetNextTextElementLength({parameters})", f"len({first})")
    info.add(
        f"static TextElementEnumerator GetTextElementEnumerator({parameters})",
        f"TextElements({given})",
    )

stepper = LibraryType("class System.Globalization.TextElementEnumerator", "TextElements")
stepper.add("bool MoveNext()", "{self}.move_next()", changes="self")
stepper.add("void Reset()", "{self}.reset()")
stepper.add("object Current { get; }", "{self}.current")
stepper.add("string GetTextElement()", "{self}.current")
stepper.add("int ElementIndex { get; }", "{self}.start")

domains = LibraryType("sealed class System.Globalization.IdnMapping", hint="object")
domains.add("IdnMapping()", "object()")
for name, function in ("Ascii", "ascii_domain"), ("Unicode", "unicode_domain"):
    for more, text in {
        "": "{name}",
        ", int index": "substring({name}, {index})",
        ", int index, int count": "substring({name}, {index}, {count})",
    }.items():
        domains.add(f"string Get{name}(string name{more})", f"{function}({text})")
