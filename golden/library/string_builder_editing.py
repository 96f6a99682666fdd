from decimal import Decimal
from io import StringIO

from unsharp_support import format_double, overwrite


def add_footer(target: StringIO) -> None:
    target.write("\n" + "-" * 6)


def main() -> None:
    builder = StringIO()
    for n in [3, 14, 15]:
        builder.write(f"{n}, ")
    overwrite(builder, builder.getvalue()[:-2])
    print(f"{builder.getvalue()} ({builder.tell()})")

    overwrite(builder, "[" + builder.getvalue())
    builder.write("]")
    overwrite(builder, builder.getvalue().replace(", ", ";"))
    text = builder.getvalue()
    overwrite(builder, text[:1] + "9" + text[2:])
    print(f"{builder.getvalue()} {builder.getvalue()[builder.tell() - 1]}")
    text = builder.getvalue()
    overwrite(builder, text[:2] + text[5:])
    print(f"{builder.getvalue()} {builder.getvalue()[1:4]}")

    overwrite(builder, "")
    none: str | None = None
    builder.write("True ")
    builder.write(f"{format_double(2.0)} ")
    builder.write(f"{Decimal('1.50')}{none or ''}")
    builder.write(str(ord("a") + 1))
    builder.write(f" {2.26:>5.1f}|{7:03d} ")
    builder.write("+".join(map(str, [1, 2, 3])))
    builder.write("abcdef"[2:5])
    snapshot = builder.getvalue()
    add_footer(builder)
    print(snapshot)
    print(builder.getvalue())

    sized = ""
    print(len(sized))
    sized = "ab" * 3 + sized
    sized = sized[:2] + sized[2:6].replace("a", "A") + sized[6:]
    sized += " "
    sized += f"{len(sized)}\n"
    print(sized, end="")

    left = overwrite(StringIO(), "same")
    right = overwrite(StringIO(), "same")
    print(f"{left is right} {left.getvalue() == right.getvalue()}")


if __name__ == "__main__":
    main()
