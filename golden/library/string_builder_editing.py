from decimal import Decimal
from io import StringIO

from unsharp_support import (
    checked_count,
    checked_place,
    format_double,
    overwrite,
    remove_text,
    substring,
)


def add_footer(target: StringIO) -> None:
    target.write("\n" + "-" * 6)


def main() -> None:
    builder = StringIO()
    for n in [3, 14, 15]:
        builder.write(f"{n}, ")
    size = checked_count(builder.tell() - 2, "value")
    overwrite(builder, builder.getvalue()[:size].ljust(size, "\x00"))
    print(f"{builder.getvalue()} ({builder.tell()})")

    overwrite(builder, "[" + builder.getvalue())
    builder.write("]")
    overwrite(builder, builder.getvalue().replace(", ", ";"))
    text = builder.getvalue()
    overwrite(
        builder, text[: checked_count(1, "index", len(text) - 1)] + "9" + text[2:]
    )
    print(f"{builder.getvalue()} {builder.getvalue()[-1]}")
    text = builder.getvalue()
    overwrite(builder, remove_text(text, 2, checked_place(3, "length", len(text) - 2)))
    print(f"{builder.getvalue()} {substring(builder.getvalue(), 1, 3)}")

    overwrite(builder, "")
    none: str | None = None
    builder.write("True ")
    builder.write(f"{format_double(2.0)} ")
    builder.write(f"{Decimal('1.50')}{none or ''}")
    builder.write(str(ord("a") + 1))
    builder.write(f" {2.26:>5.1f}|{7:03d} ")
    builder.write("+".join(map(str, [1, 2, 3])))
    builder.write(substring("abcdef", 2, 3))
    snapshot = builder.getvalue()
    add_footer(builder)
    print(snapshot)
    print(builder.getvalue())

    sized = ""
    print(len(sized))
    sized = "ab" * 3 + sized
    sized = sized[:2] + substring(sized, 2, 4).replace("a", "A") + sized[6:]
    sized += " "
    sized += f"{len(sized)}\n"
    print(sized, end="")

    left = overwrite(StringIO(), "same")
    right = overwrite(StringIO(), "same")
    print(f"{left is right} {left.getvalue() == right.getvalue()}")


if __name__ == "__main__":
    main()
