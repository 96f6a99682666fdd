import io
import re
import sys

from unsharp_support import StringSplitOptions, split_text


def show(parts: list[str]) -> None:
    print(f"{len(parts)}: " + "".join(f"[{part}]" for part in parts))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(newline="")

row = "red, green,,blue , ,"
show(row.split(","))
show([part for part in row.split(",") if part])
show([part.strip() for part in row.split(",")])
show([part.strip() for part in row.split(",") if part.strip()])
show(row.split(", "))
show(row.split(",", 1))
show(row.split(",", 0))
show(split_text(row, [","], StringSplitOptions.REMOVE_EMPTY_ENTRIES, count=3))

spaced = " one  two\tthree\n"
show(re.split(r"\s", spaced))
show(spaced.rstrip().split(" "))
show(spaced.split())

show(re.split(r"[.\-\]\^]", "a.b-c]d^e"))
show([part for part in re.split("[ .?!]", "Wait... what?! Yes.") if part])
show(re.split("<=|<", "x<=y<z"))
show(re.split(r"\r\n|\n", "first\r\nsecond\nthird\n"))
show("key=a=b".split("=", 1))

show([""])
show([part for part in [""] if part])
show(split_text("abc", [""]))
