from io import StringIO

from unsharp_support import (
    FormatError,
    checked_count,
    checked_place,
    overwrite,
    parse_int32,
    remove_text,
    substring,
)


def mark(target: StringIO) -> int:
    target.write("*")
    return target.tell()


def column(target: StringIO) -> int:
    return target.tell()


def main() -> None:
    shared = overwrite(StringIO(), "banana ")
    alias = shared
    alias.write("split")
    alias.write(str(mark(shared)))
    alias.write(" at ")
    alias.write(str(column(shared)))
    print(shared.getvalue())

    overwrite(shared, shared.getvalue().replace("an", "AN"))
    overwrite(shared, shared.getvalue().replace("b", "B"))
    text = shared.getvalue()
    overwrite(shared, text[:0] + substring(text, 0, 3).replace("AN", "on") + text[3:])
    text = shared.getvalue()
    overwrite(shared, text[:3] + substring(text, 3, 1).replace("A", "a") + text[4:])
    text = shared.getvalue()
    overwrite(shared, remove_text(text, 6, checked_place(1, "length", len(text) - 6)))
    text = shared.getvalue()
    overwrite(shared, text[: checked_place(6, "index", len(text))] + "_" + text[6:])
    text = shared.getvalue()
    overwrite(shared, text[: checked_count(0, "index", len(text) - 1)] + "C" + text[1:])
    print(f"{alias.getvalue()} {alias.getvalue()[1]} {alias.tell()}")

    size = checked_count(4, "value")
    overwrite(shared, shared.getvalue()[:size].ljust(size, "\x00"))
    builder = StringIO()
    builder.write(f"{shared.getvalue()}!")
    print(builder.getvalue())
    overwrite(shared, "")
    print(alias.tell())

    # What was appended before the failure stays.
    partial = ""
    try:
        partial += "kept "
        partial += str(parse_int32("x"))
    except FormatError:
        print(partial)


if __name__ == "__main__":
    main()
