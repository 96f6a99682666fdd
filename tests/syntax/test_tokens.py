"""Literals, identifiers, the preprocessor and Markdown fences."""

from decimal import Decimal

import pytest

from tests.syntax.trees import parse_expression, parse_valid, sketch

LITERALS = {
    "2147483647": ("int", 2**31 - 1),
    "2_147_483_648": ("uint", 2**31),
    "0x1_0000_0000": ("long", 2**32),
    "0xFFFFFFFFFFFFFFFFL": ("ulong", 2**64 - 1),
    "0x1d": ("int", 29),
    "0b_101u": ("uint", 5),
    "007Lu": ("ulong", 7),
    "1d": ("double", 1.0),
    ".5e-1": ("double", 0.05),
    "0.1f": ("float", 0.10000000149011612),
    "1.50m": ("decimal", Decimal("1.50")),
    "1e2m": ("decimal", Decimal("100")),
    "9.99999999999999999999999999999m": ("decimal", Decimal("10.000000000000000000000000000")),
    r"'\''": ("char", "'"),
    r"'\x41'": ("char", "A"),
    r"'\uD83D'": ("char", "\ud83d"),
    r'"\e\0\\{a}"': ("string", "\x1b\0\\{a}"),
    r'"\uD83D\uDE00\U0001F600"': ("string", "😀😀"),
    '""': ("string", ""),
    '@"a\\""\r\nb"': ("string", 'a\\"\r\nb'),
    '@""""': ("string", '"'),
    '"a"u8': ("utf8", "a"),
    '""""a"""b\\n""""': ("string", 'a"""b\\n'),
    '"""\r\n  a\r\n\r\n    b\r\n  """': ("string", "a\r\n\r\n  b"),
    '"""\n\n"""': ("string", ""),
}
INTERPOLATIONS = {
    '$"{{{a,-3:N2}}}"': "[InterpolatedText({) Interpolation(a Unary(- 3) N2) InterpolatedText(})]",
    '$"{(a ? "}" : $"{b}")}"': (
        '[Interpolation(Parenthesized(Conditional(a "}" InterpolatedString([Interpolation(b)]))))]'
    ),
    '$@"""{a:hh\\:mm}"': '[InterpolatedText(") Interpolation(a hh\\:mm)]',
    '$$"""{{{a}}}"""': "[InterpolatedText({) Interpolation(a) InterpolatedText(})]",
    '$"""\n  a\n  {b}\n  """': "[InterpolatedText(a\n) Interpolation(b)]",
    '$"{global::A}"': "[Interpolation(global::A)]",
}
CONDITIONS = """
#define A
#if A && !(B || C) // note
  first();
#elif B == true
  #if false
    "never closed /*
    #error not this one
  #else
  second();
  #endif
#else
  third();
#endif
"""


@pytest.mark.parametrize("source", LITERALS)
def test_literal(source):
    literal = parse_expression(source)
    assert repr((literal.kind, literal.value)) == repr(LITERALS[source])


@pytest.mark.parametrize("source", INTERPOLATIONS)
def test_interpolated_string(source):
    assert sketch(parse_expression(source).parts) == INTERPOLATIONS[source]


@pytest.mark.parametrize(
    ("source", "name"),
    [("@class", "class"), ("größe", "größe"), (r"a\u0062c", "abc"), ("a\u00adb", "ab")],
)
def test_identifier(source, name):
    assert parse_expression(source).name == name


def test_odd_spaces_separate_tokens():
    assert sketch(parse_expression("\u00a0a\u3000+\f\u200bb")) == "(a + b)"


@pytest.mark.parametrize(
    ("defines", "kept"), [((), "first();"), (("B",), "second();"), (("C",), "third();")]
)
def test_conditional_compilation(defines, kept):
    assert [item.span.text for item in parse_valid(CONDITIONS, *defines).members] == [kept]


def test_markdown_keeps_only_its_csharp_and_every_line_number():
    page = "Here's how:\n```csharp\nF();\n```\nIt prints:\n```text\n1 2\n```\n```\nG();\n```\n"
    found = [(item.span.text, item.span.line) for item in parse_valid(page).members]
    assert found == [("F();", 3), ("G();", 10)]


def test_a_fence_inside_a_string_is_text():
    assert parse_expression('@"\n```\na\n```\n"').value == "\n```\na\n```\n"
