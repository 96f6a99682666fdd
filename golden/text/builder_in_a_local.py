from decimal import Decimal

from unsharp_support import (
    INVARIANT_CULTURE,
    checked_count,
    checked_place,
    checked_slice,
    float32,
    format_double,
    format_number,
    format_single,
    substring,
)


def listing(numbers: list[int]) -> str:
    text = "["
    for number in numbers:
        text += f"{number}, "
    size = checked_count(len(text) - 2, "value")
    text = text[:size].ljust(size, "\x00")
    text += "]"
    return text


def main() -> None:
    print(listing([3, 14, 15]))

    letters = ["o", "k"]
    line = f"True123{format_single(float32(0.1))}{format_double(2.0)}{Decimal('1.50')}"
    line += (
        f"x{''.join(letters)}"
        + "-" * 3
        + f"{substring('abcdef', 1, 2)}{'xyz'[checked_slice('xyz', 1)]}"
    )
    line += "\nnext\n"
    line += str(len(line))
    line += f"{'7':>4}{format_number(0.5, 'P0', INVARIANT_CULTURE)}"
    line += f"a, b1, {format_double(2.5)}{', '.join(map(str, [1, 2]))}"
    line += f"a/b1/{format_double(2.5)}{'/'.join(map(str, [1, 2]))}"
    print(line)

    line = ""
    line = "a" + line
    line = line[: checked_place(1, "index", len(line))] + "b" + line[1:]
    line = line[: checked_place(1, "index", len(line))] + "True" + line[1:]
    line = "1" + line
    line = "2" + line
    line = "3" + line
    line = "4" + line
    line = format_single(float32(0.1)) + line
    line = format_double(2.0) + line
    line = str(Decimal("1.50")) + line
    line = "x" + line
    line = "".join(letters) + line
    line = line[: checked_place(2, "index", len(line))] + "=" * 2 + line[2:]
    print(f"{line} {len(line)} {line[2]} {substring(line, 1, 3)}")


if __name__ == "__main__":
    main()
