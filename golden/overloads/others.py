# One call of each overload that no other golden uses.

import io
import sys
import unicodedata
from collections.abc import Callable
from io import StringIO

from unsharp_support import (
    CompareOptions,
    StringComparer,
    StringComparison,
    TypeCode,
    UnicodeCategory,
    allow_code_pages,
    checked_count,
    compared_part,
    encode_text,
    error_class,
    find_encoding,
    format_double,
    join_surrogates_on_output,
    new_culture,
    overwrite,
    range_before,
    rfind_any,
    settings_of,
    substring,
    type_name,
    whole_char,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

show(lambda: str(ord("e") - ord("x")))
show(lambda: str(whole_char("Été en été", 1) > "\uffff"))
show(lambda: str(UnicodeCategory.of(whole_char("Été en été", 1))))
show(lambda: str(TypeCode.CHAR))
show(lambda: str(unicodedata.is_normalized("NFD", "Été en été")))
show(lambda: str(TypeCode.STRING))
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE"), options=True).starts_with(
            "Été en été", "é"
        )
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE"), options=True).ends_with(
            "Été en été", "é"
        )
    )
)
show(
    lambda: str(
        "Été en été".rfind("é", *range_before("Été en été", 5, 2, may_pass_end=True))
    )
)
show(
    lambda: str(
        "Été en été".lower().rfind(
            "é".lower(), *range_before("Été en été", 5, 2, may_pass_end=True)
        )
    )
)
show(lambda: str(rfind_any("Été en été", list("été"), 5, 2)))
show(
    lambda: StringComparer(culture=new_culture("de-DE"), options=True).replace(
        "Été en été", "é", "ÉTÉ"
    )
)
show(
    lambda: str(
        StringComparer(StringComparison.CURRENT_CULTURE_IGNORE_CASE).get_hash_code(
            "Été en été"
        )
        == StringComparer(StringComparison.CURRENT_CULTURE_IGNORE_CASE).get_hash_code(
            "Été en été"
        )
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).compare("Été en été", "ÉTÉ")
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE"), options=True).compare(
            compared_part("Été en été", 7, 2, "indexA"),
            compared_part("ÉTÉ", 0, 2, "indexB"),
        )
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).compare(
            compared_part("Été en été", 7, 2, "indexA"),
            compared_part("ÉTÉ", 0, 2, "indexB"),
        )
    )
)


def text() -> str:
    builder = overwrite(StringIO(), "meadow")
    other_text = builder.getvalue()
    overwrite(
        builder,
        other_text[: checked_count(1, "index", len(other_text))]
        + "Été en été"
        + other_text[1:],
    )
    return builder.getvalue()


show(text)


def text_func() -> str:
    builder = overwrite(StringIO(), "meadow")
    text = builder.getvalue()
    overwrite(
        builder,
        text[: checked_count(1, "index", len(text))]
        + substring("".join("été"), 2, 2)
        + text[1:],
    )
    return builder.getvalue()


show(text_func)
show(lambda: str(UnicodeCategory.of(whole_char("Été en été", 1))))
show(lambda: format_double(unicodedata.numeric("e", -1.0)))
show(lambda: format_double(unicodedata.numeric(whole_char("Été en été", 1), -1.0)))
show(lambda: str(unicodedata.decimal("e", -1)))
show(lambda: str(unicodedata.decimal(whole_char("Été en été", 1), -1)))
show(lambda: str(unicodedata.digit("e", -1)))
show(lambda: str(unicodedata.digit(whole_char("Été en été", 1), -1)))
show(lambda: str(UnicodeCategory.of(chr(65))))
show(lambda: str(StringComparer(StringComparison.ORDINAL_IGNORE_CASE).compare(65, 7)))
show(lambda: str(StringComparer(StringComparison.ORDINAL_IGNORE_CASE).equals(65, 7)))
show(
    lambda: str(
        StringComparer(StringComparison.ORDINAL_IGNORE_CASE).get_hash_code(65)
        == StringComparer(StringComparison.ORDINAL_IGNORE_CASE).get_hash_code(65)
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE"), options=True).compare("a", "B")
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).compare("a", "B")
    )
)


def other_text() -> str:
    allow_code_pages()
    return (
        f"{'|'.join(map(str, encode_text(find_encoding(1252), '€ā一')))}"
        f"{settings_of(find_encoding('Shift_JIS')).code_page}"
    )


show(other_text)
