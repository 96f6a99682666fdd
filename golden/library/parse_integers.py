from unsharp_support import (
    INVARIANT_CULTURE,
    ArgumentNullError,
    FormatError,
    NumberStyles,
    parse_int,
    parse_int32,
    try_parse_int,
    try_parse_int32,
)


def main() -> None:
    inputs: list[str] = [
        "42",
        "  -17 ",
        "+8",
        "007",
        "",
        None,
        "4 2",
        "1_000",
        "1,000",
        "3.0",
        "0x10",
        "12px",
        "2147483647",
        "2147483648",
        "-2147483648",
    ]
    for text in inputs:
        parsed = try_parse_int32(text)
        value, ok = parsed or 0, parsed is not None
        print(f"[{text or ''}] {ok} {value}")

    print(parse_int("2147483648", "Int64"))
    print(
        f"{try_parse_int('256', 'Byte') is not None} "
        f"{try_parse_int('-1', 'UInt32') is not None} "
        f"{try_parse_int('-32768', 'Int16') is not None}"
    )
    print(parse_int("ff", style=NumberStyles.HEX_NUMBER))
    print(
        parse_int(
            "1,000", style=NumberStyles.ALLOW_THOUSANDS, culture=INVARIANT_CULTURE
        )
    )

    for text in ["twelve", "99999999999", None]:
        try:
            print(parse_int32(text))
        except FormatError as e:
            print(f"format: {e}")
        except OverflowError as e:
            print(f"overflow: {e}")
        except ArgumentNullError as e:
            print(f"null: {e}")


if __name__ == "__main__":
    main()
