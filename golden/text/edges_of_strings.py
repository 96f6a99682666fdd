# Strings, builders and encodings at their edges.

import io
import sys
import unicodedata
import uuid
from collections.abc import Callable
from io import StringIO

from unsharp_support import (
    INVARIANT_CULTURE,
    NamedType,
    StringSplitOptions,
    Version,
    caseless_key,
    checked_argument,
    checked_count,
    checked_old_value,
    checked_place,
    compare_ordinal,
    compare_text,
    culture_key,
    dashed_hex,
    encode_text,
    equals,
    error_class,
    error_message,
    find_encoding,
    find_text,
    fold_case,
    format_double,
    format_guid,
    format_single,
    from_utf16,
    join_surrogates_on_output,
    numeric_value,
    overwrite,
    parse_char,
    parse_guid,
    plain_text,
    range_before,
    range_from,
    remove_text,
    settings_of,
    split_text,
    starts_with,
    substring,
    title_case,
    to_lower,
    type_name,
    unpack_at,
    utf16,
    whole_char,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(f"{type_name(error_class(error))}: {error_message(error)}")


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8", newline="")
join_surrogates_on_output()

show(lambda: substring("abc", 4))
show(lambda: substring("abc", -1))
show(lambda: substring("abc", 1, 5))
show(lambda: remove_text("abc", 4))
show(lambda: "abc"[:3])
show(lambda: remove_text("abc", 1, 5))
show(lambda: remove_text("abc", -1, 1))
show(lambda: "abc"[: checked_count(5, "startIndex", len("abc"))] + "x" + "abc"[5:])
show(lambda: "abc".rjust(checked_count(-1, "totalWidth")))
show(lambda: "abc"[3])
show(lambda: str("abc".find("", *range_from("abc", 3))))
show(lambda: str("abc".rfind("")))
show(lambda: str("abc".rfind("c", *range_before("abc", 3, may_pass_end=True))))
show(lambda: str("abc".rfind("c", *range_before("abc", 3))))
show(lambda: str("abc".find("a", *range_from("abc", 1, 5))))
show(lambda: "abc".replace(checked_old_value(""), "x"))
show(lambda: str("a\r\nb".find("\n")))
show(lambda: str(find_text("a\x00b", "\x00")))
show(lambda: str(starts_with("abc", "\x00")))
show(
    lambda: split_text(
        "a,b,,c", [","], StringSplitOptions.REMOVE_EMPTY_ENTRIES, count=2
    )[1]
)
show(
    lambda: split_text(
        ",,a,b", [","], StringSplitOptions.REMOVE_EMPTY_ENTRIES, count=2
    )[1]
)
show(lambda: str(len(split_text("a b", [""]))))
show(lambda: str(len(split_text("a b", [None]))))
show(lambda: str(len(split_text("a b", []))))
show(lambda: str(len(split_text("a b", [""]))))
show(lambda: str(len([""])))
show(lambda: str(compare_text("a", "B")))
show(lambda: str(compare_text("a-b", "ab")))
show(lambda: str(compare_text("a1", "a_")))
show(lambda: str(compare_ordinal("a", "abc")))
show(lambda: str(compare_ordinal("a", "c")))
show(lambda: str(compare_text("ß", "ss")))
show(lambda: str(compare_text("é", "f")))
show(lambda: str(compare_text("a", "A", caseless_key)))
show(lambda: str(compare_ordinal(fold_case("_"), fold_case("a"), False)))
show(
    lambda: ",".join(
        sorted(
            [
                "Zebra",
                "apple",
                "Äpfel",
                "10",
                "9",
                "_x",
                "a b",
                "ab",
                "Ω",
                "я",
                "é",
                "e",
            ],
            key=culture_key,
        )
    )
)
show(lambda: str(fold_case("straße") == "STRASSE"))
show(lambda: f"{'ǅ'.upper()}{len(to_lower('İ'))}{to_lower('ΟΔΟΣ')}")
show(lambda: title_case("o'neil mcDONALD USA 2nd a-b x_y", INVARIANT_CULTURE))
show(lambda: ",".join(map(plain_text, [None, 1])))
show(lambda: ",".join(checked_argument(None, "value")))
show(lambda: f"{format_single(1.5)}True")
show(lambda: "a" * checked_count(-1, "count"))
show(lambda: "abc".strip("ac"))
show(lambda: str(len("\u200babc\ufeff".strip())))
show(lambda: "ÿ".upper())
show(lambda: str(unicodedata.category("Ⓐ") == "Lu"))
show(lambda: str("ʰ".isalpha()))
show(lambda: format_double(numeric_value("½")))
show(lambda: format_double(numeric_value("五")))
show(lambda: str(whole_char("a", 1).isdecimal()))
show(lambda: parse_char("ab"))
show(lambda: str(unicodedata.category("§").startswith("P")))


def text() -> str:
    builder = overwrite(StringIO(), "abc")
    other_text = builder.getvalue()
    overwrite(
        builder,
        remove_text(other_text, 2, checked_place(5, "length", len(other_text) - 2)),
    )
    return builder.getvalue()


show(text)


def text_func() -> str:
    builder = overwrite(StringIO(), "abc")
    text = builder.getvalue()
    overwrite(builder, text[: checked_place(9, "index", len(text))] + "x" + text[9:])
    return builder.getvalue()


show(text_func)
show(lambda: overwrite(StringIO(), "abc").getvalue()[5])


def other_text() -> str:
    string_builder = overwrite(StringIO(), "abc")
    size = checked_count(5, "value")
    overwrite(string_builder, string_builder.getvalue()[:size].ljust(size, "\x00"))
    return str(string_builder.tell())


show(other_text)
show(lambda: substring(overwrite(StringIO(), "abc").getvalue(), 2, 5))


def next_text() -> str:
    builder = StringIO()
    builder.write("a" * checked_count(-1, "repeatCount"))
    return builder.getvalue()


show(next_text)
show(lambda: str(equals(overwrite(StringIO(), "a"), overwrite(StringIO(), "a"))))


def inner_text() -> str:
    builder = overwrite(StringIO(), "a")
    builder.write("".join(""))
    overwrite(builder, "" + builder.getvalue())
    return builder.getvalue()


show(inner_text)


def new_text() -> str:
    string_builder = overwrite(StringIO(), "a")
    return str(False and string_builder.getvalue() == None.getvalue())


show(new_text)
show(lambda: str(len(list(from_utf16(utf16("\ud800")).encode()))))
show(
    lambda: str(
        len(utf16(bytes([0xF0, 0x9F, 65, 0xED, 0xA0, 0x80]).decode("utf-8", "replace")))
    )
)
show(lambda: str(len(encode_text("ascii", utf16("é😀")))))
show(lambda: str(encode_text("latin-1", "ā€")[0]))
show(lambda: str(len(utf16(bytes([65, 0, 66]).decode("utf-16-le", "replace")))))
show(lambda: settings_of(find_encoding(1252)).class_name)
show(lambda: settings_of(find_encoding("UTF8")).web_name)
show(lambda: str(find_encoding("utf-8") == "utf-8"))
show(lambda: type_name(NamedType(settings_of("utf-8").class_name, str)))
show(lambda: dashed_hex([], 0))
show(lambda: str(unpack_at("<i", [0] * 3, 0)))
show(lambda: str(parse_guid("x")))
show(lambda: format_guid(uuid.uuid4(), "Q"))


def extra_text() -> str:
    guid = uuid.UUID("00000001-0000-0000-0000-000000000000")
    other_guid = uuid.UUID("80000000-0000-0000-0000-000000000000")
    return str((guid > other_guid) - (guid < other_guid))


show(extra_text)
show(lambda: str(Version.parse("1.-2")))
show(lambda: Version(1, 2).text(3))
show(lambda: str(Version.parse(" 1. 2")))
