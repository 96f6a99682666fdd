from unsharp_support import (
    InvalidOperationError,
    compare,
    format_double,
    format_number,
    int32,
    nullable_and,
    nullable_or,
    plain_text,
    require_value,
    try_parse_int32,
)


def parse_or_null(text: str) -> int | None:
    value = try_parse_int32(text)
    return value if value is not None else None


def main() -> None:
    for text in ["12", "0", "n/a"]:
        value = parse_or_null(text)
        print(
            f"{value is not None} [{'' if value is None else value}] "
            f"[{'' if value is None else value}] "
            f"[{'' if value is None else format_number(value, 'D3')}] "
            f"[{plain_text(None if value is None else int32(value + 1))}] "
            f"{value if value is not None else -1}"
        )
        print(
            f"  {value or 0} {50 if value is None else value} {value == 0} "
            f"{value is not None and value > 0} {value is not None and value <= 0}"
        )
        print(
            f"  {compare(value, 0)} "
            + (f"{value & 0xFFFFFFFF:X}" if value is not None else "none")
        )

    reading: float | None = None
    try:
        print(format_double(require_value(reading)))
    except InvalidOperationError as e:
        print(e)

    try:
        plain = require_value(reading)
        print(format_double(plain))
    except InvalidOperationError:
        print("the cast fails too")

    if reading is None:
        reading = 20.0
    print(
        f"{format_double(reading)} "
        f"{format_double(None if reading is None else reading / 8)}"
    )

    agreed: bool | None = None
    print(
        f"[{plain_text(nullable_and(agreed, False))}] "
        f"[{plain_text(nullable_or(agreed, False))}] "
        f"[{plain_text(None if agreed is None else not agreed)}] {agreed is True} "
        f"{agreed is not False}"
    )


if __name__ == "__main__":
    main()
