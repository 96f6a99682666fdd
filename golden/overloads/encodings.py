# One call of each overload that no other golden uses.

import io
import sys
from collections.abc import Callable

from unsharp_support import (
    Fallback,
    PiecewiseDecoder,
    PiecewiseEncoder,
    TextEncoding,
    all_encodings,
    decode_bytes,
    encode_text,
    error_class,
    find_encoding,
    from_utf16,
    join_surrogates_on_output,
    part_of,
    settings_of,
    try_write,
    type_name,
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
show(
    lambda: "|".join(
        map(
            str,
            encode_text(
                "utf-16-le",
                decode_bytes(
                    "utf-8",
                    part_of(
                        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2
                    ),
                ),
            ),
        )
    )
)
show(lambda: str(settings_of("utf-8").code_page))
show(lambda: settings_of("utf-8").web_name)
show(lambda: settings_of("utf-8").web_name)
show(lambda: settings_of("utf-8").web_name)
show(lambda: settings_of("utf-8").display_name)
show(lambda: str(settings_of("utf-8").is_single_byte))
show(lambda: settings_of("utf-8").class_name)
show(lambda: "|".join(map(str, settings_of("utf-8").mark)))
show(lambda: "|".join(map(str, settings_of("utf-8").mark)))
show(lambda: str(settings_of("utf-8").on_encode is not None))
show(lambda: str(settings_of("utf-8").on_decode is not None))
show(lambda: str(settings_of("utf-8").most_bytes(2)))
show(lambda: str(settings_of("utf-8").most_chars(2)))
show(lambda: str(settings_of("utf-8").has_same_settings("utf-16-le")))
show(lambda: settings_of("utf-8").class_name)
show(lambda: str(PiecewiseDecoder("utf-8") is not None))
show(lambda: str(PiecewiseEncoder("utf-8") is not None))
show(lambda: str(len(all_encodings())))
show(lambda: "|".join(map(str, from_utf16("".join("été")).encode())))
show(lambda: str(len(from_utf16("".join("été")).encode())))
show(lambda: "|".join(map(str, encode_text("utf-8", part_of(list("été"), 1, 2)))))
show(lambda: str(len(encode_text("utf-8", part_of(list("été"), 1, 2)))))


def text() -> str:
    buffer = [0] * 64
    return (
        f"{write_at(buffer, encode_text('utf-8', part_of(list('été'), 1, 2)), 3)} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(text)
show(lambda: "|".join(map(str, from_utf16("Été en été").encode())))
show(lambda: str(len(from_utf16("Été en été").encode())))
show(lambda: "|".join(map(str, encode_text("utf-8", part_of("Été en été", 1, 2)))))
show(lambda: str(len(encode_text("utf-8", part_of("Été en été", 1, 2)))))


def text_func() -> str:
    buffer = [0] * 64
    return (
        f"{write_at(buffer, encode_text('utf-8', part_of('Été en été', 1, 2)), 3)} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(text_func)
show(lambda: str(len(from_utf16("".join("Été en été")).encode())))


def other_text() -> str:
    buffer = [0] * 64
    return (
        f"{write_at(buffer, from_utf16(''.join('Été en été')).encode())} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_text)


def next_text() -> str:
    buffer = [0] * 64
    count = try_write(buffer, from_utf16("".join("Été en été")).encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(next_text)
show(
    lambda: "|".join(
        utf16(
            bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).decode(
                "utf-8", "replace"
            )
        )
    )
)
show(
    lambda: str(
        len(
            utf16(
                bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).decode(
                    "utf-8", "replace"
                )
            )
        )
    )
)
show(
    lambda: "|".join(
        utf16(
            bytes(
                part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2)
            ).decode("utf-8", "replace")
        )
    )
)
show(
    lambda: str(
        len(
            utf16(
                bytes(
                    part_of(
                        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2
                    )
                ).decode("utf-8", "replace")
            )
        )
    )
)


def inner_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, utf16(bytes(part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2)).decode('utf-8', 'replace')), 3)} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(inner_text)
show(
    lambda: str(
        len(
            utf16(
                bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).decode(
                    "utf-8", "replace"
                )
            )
        )
    )
)


def new_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, utf16(bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).decode('utf-8', 'replace')))} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(new_text)


def extra_text() -> str:
    buffer = ["\x00"] * 64
    count = try_write(
        buffer,
        utf16(
            bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).decode(
                "utf-8", "replace"
            )
        ),
    )
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(extra_text)
show(
    lambda: utf16(
        bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).decode(
            "utf-8", "replace"
        )
    )
)
show(
    lambda: utf16(
        bytes([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]).decode(
            "utf-8", "replace"
        )
    )
)
show(
    lambda: utf16(
        bytes(
            part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2)
        ).decode("utf-8", "replace")
    )
)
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
show(lambda: str(len(settings_of(TextEncoding("utf-8", has_mark=True)).mark)))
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
show(lambda: "2")
show(lambda: str(len(settings_of(TextEncoding("utf-32-le")).mark)))
show(lambda: str(len(settings_of(TextEncoding("utf-32-be", has_mark=False)).mark)))
show(
    lambda: str(
        len(
            settings_of(TextEncoding("utf-32-be", has_mark=False, is_strict=False)).mark
        )
    )
)


def last_text() -> str:
    PiecewiseDecoder("utf-8").pending = b""
    return ""


show(last_text)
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


def other_other_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, utf16(PiecewiseDecoder('utf-8').convert(part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2), True)), 3)} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(other_other_text)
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


def other_next_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, utf16(PiecewiseDecoder('utf-8').convert(part_of([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 1, 2))), 3)} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(other_next_text)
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


def other_inner_text() -> str:
    buffer = ["\x00"] * 64
    return f"{write_at(buffer, utf16(PiecewiseDecoder('utf-8').convert([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], True)))} " + "".join(
        buffer
    ).replace(
        "\x00", ""
    )


show(other_inner_text)


def other_new_text() -> str:
    PiecewiseEncoder("utf-8").pending = ""
    return ""


show(other_new_text)
show(
    lambda: str(
        len(
            PiecewiseEncoder("utf-8").convert(
                part_of(list("été"), 1, 2), True, is_trial=True
            )
        )
    )
)


def other_extra_text() -> str:
    buffer = [0] * 64
    return (
        f"{write_at(buffer, PiecewiseEncoder('utf-8').convert(part_of(list('été'), 1, 2), True), 3)} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_extra_text)
show(
    lambda: str(
        len(PiecewiseEncoder("utf-8").convert("Été en été", True, is_trial=True))
    )
)


def other_last_text() -> str:
    buffer = [0] * 64
    return (
        f"{write_at(buffer, PiecewiseEncoder('utf-8').convert('Été en été', True))} "
        f"{','.join(str(b) for b in buffer if b != 0)}"
    )


show(other_last_text)
