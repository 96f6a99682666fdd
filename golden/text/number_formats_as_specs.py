from unsharp_support import (
    INT64_MAX,
    Decimal96,
    float32,
    format_double,
    format_number,
    format_rounded,
    format_single,
)


def main() -> None:
    ratio = 1234.5678
    print(
        f"{ratio:.2f} {ratio:,.1f} "
        f"{ratio:>12.0f}|{ratio:<12,.2f}|{format_double(ratio)}"
    )

    for i in range(8, 11):
        print(
            f"{i:03d} {i:02d} {i:02X} {i:b} {i * 1000:,} {i:.1f} {format(i, '02d'):>5}"
        )

    # Python counts the sign as a digit, rounds a Decimal to even, and has no custom formats.
    below = -7
    print(
        f"{format_number(below, 'D3')} {below & 0xFFFFFFFF:X} "
        f"{below & 0xFFFFFFFFFFFFFFFF:x} {format_number(Decimal96('2.665'), 'F2')} "
        f"{format_rounded(0.125, 2)} {format_number(-ratio, 'C')} "
        f"{format_number(0.015, 'P0')}"
    )
    print(
        f"{format_number(INT64_MAX, 'F1')} {format_single(float32(0.1))} "
        f"{format_number(float32(0.1), '0.000000000', bits=32)} {format_double(1e17)} "
        f"{Decimal96('0.00000001'):zf}"
    )


if __name__ == "__main__":
    main()
