# One call of each overload that no other golden uses.

import io
import sys
from collections.abc import Callable

from unsharp_support import (
    CompareOptions,
    StringComparer,
    StringComparison,
    allow_code_pages,
    encode_text,
    error_class,
    find_encoding,
    from_utf16,
    hash_code,
    int32,
    join_surrogates_on_output,
    new_culture,
    settings_of,
    type_name,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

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
show(lambda: "|".join(map(str, map(ord, from_utf16("Été en été")))))


def text() -> str:
    a: list[object] = []
    b: list[object] = []
    comparer = StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
    a.append(comparer.get_hash_code("x") if comparer else hash_code("x"))
    comparer = StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
    b.append(comparer.get_hash_code("X") if comparer else hash_code("X"))
    return str(int32(hash(tuple(a))) == int32(hash(tuple(b))))


show(text)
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


def text_func() -> str:
    allow_code_pages()
    return (
        f"{'|'.join(map(str, encode_text(find_encoding(1252), '€ā一')))}"
        f"{settings_of(find_encoding('Shift_JIS')).code_page}"
    )


show(text_func)
