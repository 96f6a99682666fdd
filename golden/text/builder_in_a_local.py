from unsharp_support import (
    Decimal96,
    checked_count,
    checked_slice,
    float32,
    format_double,
    format_number,
    format_single,
    substring,
    to_text,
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
    line = (
        f"True123{format_single(float32(0.1))}{format_double(2.0)}"
        f"{Decimal96('1.50'):zf}"
    )
    line += (
        to_text("x")
        + "".join(letters)
        + "-" * 3
        + substring("abcdef", 1, 2)
        + "xyz"[checked_slice("xyz", 1)]
    )
    line += "\nnext\n"
    line += str(len(line))
    line += f"{'7':>4}{format_number(0.5, 'P0', 'invariant')}"
    line += f"a, b1, {format_double(2.5)}{', '.join(map(str, [1, 2]))}"
    line += f"a/b1/{format_double(2.5)}{'/'.join(map(str, [1, 2]))}"
    print(line)

    line = ""
    line = "a" + line
    line = line[: checked_count(1, "index", len(line))] + "b" + line[1:]
    line = line[: checked_count(1, "index", len(line))] + "True" + line[1:]
    line = "1" + line
    line = "2" + line
    line = "3" + line
    line = "4" + line
    line = format_single(float32(0.1)) + line
    line = format_double(2.0) + line
    line = f"{Decimal96('1.50'):zf}" + line
    line = to_text("x") + line
    line = "".join(letters) + line
    line = line[: checked_count(2, "index", len(line))] + "=" * 2 + line[2:]
    print(f"{line} {len(line)} {line[2]} {substring(line, 1, 3)}")


if __name__ == "__main__":
    main()
