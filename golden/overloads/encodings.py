# One call of each overload that no other golden uses.

import io
import sys
from collections.abc import Callable

from unsharp_support import (
    DecoderFallbackError,
    EncoderFallbackError,
    Fallback,
    PiecewiseDecoder,
    PiecewiseEncoder,
    TextEncoding,
    all_encodings,
    decode_bytes,
    encode_text,
    error_class,
    find_encoding,
    join_surrogates_on_output,
    part_of,
    settings_of,
    type_name,
    utf7,
    utf16,
    write_at,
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
    lambda: settings_of(find_encoding("utf-16", Fallback("*"), Fallback("*"))).web_name
)
show(lambda: settings_of(find_encoding(1201)).web_name)
show(lambda: settings_of(find_encoding(1201, Fallback("*"), Fallback("*"))).web_name)
show(lambda: str(settings_of("utf-8").on_encode is not None))
show(lambda: str(settings_of("utf-8").on_decode is not None))
show(lambda: settings_of("utf-8").class_name)
show(lambda: str(PiecewiseDecoder("utf-8") is not None))
show(lambda: str(PiecewiseEncoder("utf-8") is not None))
show(lambda: str(len(all_encodings())))
show(lambda: settings_of(utf7()).web_name)
show(lambda: str(all_encodings()[1].code_page))
show(lambda: all_encodings()[1].web_name)
show(lambda: all_encodings()[1].display_name)
show(lambda: settings_of(all_encodings()[1]).web_name)
show(lambda: str(Fallback() is not None))
show(lambda: str(Fallback("?") is not None))
show(lambda: str(Fallback() is not None))
show(lambda: str(Fallback("?") is not None))
show(lambda: str(Fallback("[${v}]") is not None))
show(lambda: Fallback("*").text)
show(lambda: str(Fallback() is not None))
show(lambda: str(Fallback("?") is not None))
show(lambda: str(Fallback() is not None))
show(lambda: str(Fallback("?") is not None))
show(lambda: str(Fallback("[${v}]") is not None))
show(lambda: Fallback("*").text)
show(lambda: settings_of(TextEncoding("ascii")).web_name)
show(
    lambda: str(
        len(settings_of(TextEncoding("utf-8", has_mark=True, is_strict=False)).mark)
    )
)
show(lambda: str(len(settings_of(TextEncoding("utf-16-le")).mark)))
show(lambda: str(len(settings_of(TextEncoding("utf-16-be", has_mark=False)).mark)))
show(
    lambda: str(
        len(
            settings_of(TextEncoding("utf-16-be", has_mark=False, is_strict=False)).mark
        )
    )
)
show(lambda: str(len(settings_of(TextEncoding("utf-32-le")).mark)))
show(lambda: str(len(settings_of(TextEncoding("utf-32-be", has_mark=False)).mark)))
show(
    lambda: str(
        len(
            settings_of(TextEncoding("utf-32-be", has_mark=False, is_strict=False)).mark
        )
    )
)
show(lambda: "|".join(map(str, encode_text(utf7(), "a+é!b"))))
show(lambda: "|".join(map(str, encode_text(utf7(True), "a+é!b"))))


def text() -> str:
    try:
        return str(
            len(
                encode_text(
                    find_encoding("ascii", Fallback(), Fallback()), utf16("ab😀")
                )
            )
        )
    except EncoderFallbackError as e:
        return (
            f"{e.index} {len(e.unknown) == 2} "
            + str(ord(e.unknown[0] if len(e.unknown) == 1 else "\x00"))
            + " "
            + str(ord(e.unknown[0] if len(e.unknown) == 2 else "\x00"))
            + " "
            + str(ord(e.unknown[1] if len(e.unknown) == 2 else "\x00"))
        )


show(text)


def text_func() -> str:
    try:
        return utf16(
            decode_bytes(
                TextEncoding("utf-8", has_mark=False, is_strict=True), [65, 0xC3, 65]
            )
        )
    except DecoderFallbackError as e:
        return f"{e.index} {e.unknown[0]} {e}"


show(text_func)


def other_text() -> str:
    PiecewiseDecoder("utf-8").pending = b""
    return ""


show(other_text)
show(
    lambda: str(
        len(
            utf16(
                PiecewiseDecoder("utf-8").convert(
                    part_of(
                        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2
                    ),
                    True,
                    is_trial=True,
                )
            )
        )
    )
)


def next_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, utf16(PiecewiseDecoder('utf-8').convert(part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2), True)), 3)} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(next_text)
show(
    lambda: str(
        len(
            utf16(
                PiecewiseDecoder("utf-8").convert(
                    part_of(
                        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2
                    ),
                    is_trial=True,
                )
            )
        )
    )
)


def inner_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, utf16(PiecewiseDecoder('utf-8').convert(part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2))), 3)} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(inner_text)
show(
    lambda: str(
        len(
            utf16(
                PiecewiseDecoder("utf-8").convert(
                    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
                    True,
                    is_trial=True,
                )
            )
        )
    )
)


def new_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, utf16(PiecewiseDecoder('utf-8').convert([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], True)))} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(new_text)


def extra_text() -> str:
    PiecewiseEncoder("utf-8").pending = ""
    return ""


show(extra_text)
show(
    lambda: str(
        len(
            PiecewiseEncoder("utf-8").convert(
                part_of(list("été"), 1, 2), True, is_trial=True
            )
        )
    )
)


def last_text() -> str:
    buffer = [0] * 64
    return (
        f"{write_at(buffer, PiecewiseEncoder('utf-8').convert(part_of(list('été'), 1, 2), True), 3)} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(last_text)
show(
    lambda: str(
        len(PiecewiseEncoder("utf-8").convert("Été en été", True, is_trial=True))
    )
)


def other_other_text() -> str:
    buffer = [0] * 64
    return (
        f"{write_at(buffer, PiecewiseEncoder('utf-8').convert('Été en été', True))} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_other_text)
