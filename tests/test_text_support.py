"""The support code for text, where no golden can show it. The values are those of .NET 10."""

import random
import struct
from datetime import datetime
from decimal import Decimal

import pytest

from unsharp_support import (
    FormatError,
    format_composite,
    format_double,
    format_number,
    format_single,
    from_utf16,
    parse_date,
    python_pattern,
    split_text,
    try_parse_date,
    utf16,
)


@pytest.mark.parametrize(
    ("value", "pattern", "text"),
    [
        (-0.001, "0.0", "-0.0"),
        (-0.001, "#", ""),
        (-0.001, "0.0;(0.0)", "-0.0"),
        (-0.001, "0.0;(0.0);z", "z"),
        (Decimal("-0.001"), "F1", "0.0"),
        (0.1, "G17", "0.10000000000000001"),
        (123456.0, "G3", "1.23E+05"),
        (Decimal("1.50"), "G5", "1.5"),
        (Decimal("0.0000001"), "G", "0.0000001"),
        (12345, "e", "1.234500e+004"),
        (0.0, "E2", "0.00E+000"),
    ],
)
def test_number_formats_at_their_edges(value: float | Decimal, pattern: str, text: str) -> None:
    assert format_number(value, pattern) == text


def test_the_shortest_text_reads_back() -> None:
    generator = random.Random(1)
    for _ in range(500):
        value = generator.uniform(-1, 1) * 10 ** generator.randint(-30, 30)
        assert float(format_double(value)) == value
        stored = struct.pack("f", value)
        assert struct.pack("f", float(format_single(*struct.unpack("f", stored)))) == stored


@pytest.mark.parametrize("template", ["{", "}", "{1}", "{x}", "{0:Q}"])
def test_a_bad_template_is_refused(template: str) -> None:
    with pytest.raises(FormatError):
        format_composite(template, 1)


@pytest.mark.parametrize(
    "text", ["5 March 2020", "Thursday, March 5, 2020", "05-Mar-2020", "3/5/20"]
)
def test_the_usual_forms_of_a_date(text: str) -> None:
    assert parse_date(text) == datetime(2020, 3, 5)


@pytest.mark.parametrize("text", ["", "2020", "20200102", "13/13/2020", "Friday, March 5, 2020"])
def test_what_is_not_a_date(text: str) -> None:
    assert try_parse_date(text) is None


def test_splitting_agrees_with_python_where_their_rules_do() -> None:
    generator = random.Random(2)
    for _ in range(200):
        text = "".join(generator.choices("a ,", k=generator.randint(0, 8)))
        count = generator.randint(1, 4)
        assert split_text(text, [","], count=count) == text.split(",", count - 1)
        assert split_text(text, None, 1) == text.split()


def test_surrogate_pairs() -> None:
    assert utf16("a🎉") == "a\ud83c\udf89"
    assert from_utf16("\ud83c\udf89\ud83c") == "🎉\ufffd"


@pytest.mark.parametrize(
    ("pattern", "translated"),
    [
        (r"(?<a>x)\k<a>\z", r"(?P<a>x)(?P=a)\Z"),
        (r"(?<=x)\\z[(?<a>]", r"(?<=x)\\z[(?<a>]"),
        (r"(a(?i)b)c", r"(a(?i:b))c"),
        (r"[[a&&b]", r"[\[a\&&b]"),
    ],
)
def test_patterns_are_respelled(pattern: str, translated: str) -> None:
    assert python_pattern(pattern) == translated
