from unsharp_support import UINT32_MAX, UINT64_MAX, FormatError, format_number


def main() -> None:
    for n in [0, 7, -7, 255, -255, 1234567]:
        print(
            f"{n} {format_number(n, 'D5')} {n & 0xFFFFFFFF:X} {n & 0xFFFFFFFF:04x} "
            f"{n:,} {n:,.2f} {n:.1f}"
        )

    distance = -9_876_543_210
    print(f"{distance:,}")
    print(f"{distance & 0xFFFFFFFFFFFFFFFF:X}")
    print(format_number(distance, "D12"))
    print(format_number(distance, "E2"))

    offset = -2
    delta = -2
    red, green, blue = 9, 171, 255
    print(f"{offset & 0xFFFF:X} {delta & 0xFF:X} #{red:02X}{green:02X}{blue:02X}")
    print(f"{red:b} {red:08b} {delta & 0xFF:b}")
    print(f"{UINT32_MAX:,} {UINT64_MAX:x}")

    for digits in range(1, 5):
        print(format_number(-42, f"D{digits}") + " ", end="")
    print()
    print(
        f"{format_number(3, 'P0')} {format_number(1500, 'C0')} "
        f"{format_number(12345, 'G3')}"
    )

    try:
        print(format_number(2.5, "D2"))
    except FormatError as e:
        print(e)


if __name__ == "__main__":
    main()
