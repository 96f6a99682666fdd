import io
import sys
from pathlib import Path

from unsharp_support import (
    DEFAULT_EQUALITY,
    Decimal96,
    KeyedDict,
    OrderedSet,
    SeededRandom,
    StringComparer,
    StringComparison,
    TextBuffer,
    change_type,
    checked_part,
    copy_cells,
    copy_file,
    encoding_of,
    format_double,
    from_utf16,
    int32,
    join_surrogates_on_output,
    to_text,
    utf16,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

source, target = [1, 2, 3, 4], [0] * 4
count = 2
value = checked_part(target, 2, count)
target[value] = source[checked_part(source, 1, count)]
grid = [[1.0, 2.0], [3.0, 4.0]]
copy = [[0.0] * 2 for _ in range(2)]
copy_cells(grid, 0, copy, 0, int32(8 * sum(len(row) for row in grid)) // 8)
print(f"{' '.join(map(str, target))} {format_double(copy[1][0])}")
d = -Decimal96("12345678901.250")
whole, _, fraction = format(d.copy_abs(), "f").partition(".")
words = [int(whole + fraction) >> shift for shift in (0, 32, 64)]
print(
    " ".join(
        map(
            str,
            [
                int32(word)
                for word in (*words, (d.is_signed() << 31) | (len(fraction) << 16))
            ],
        )
    )
)
print(to_text(change_type("1.5", float)))

random = SeededRandom(7)
print(
    "".join("ABCDEFGH"[random.randrange(len("ABCDEFGH"))] for _ in range(6))
    + " "
    + "".join("xyz"[random.randrange(len("xyz"))] for _ in range(4))
)

widths: dict[str, int] = KeyedDict(
    comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
)
names = OrderedSet(
    ["a", "A"], comparer=getattr(widths, "comparer", None) or DEFAULT_EQUALITY
)
plain = OrderedSet(
    ["a", "A"], comparer=getattr(set(), "comparer", None) or DEFAULT_EQUALITY
)
spare: list[int] = []
print(
    f"{len(names)} "
    f"{(getattr(names, 'comparer', None) or DEFAULT_EQUALITY).equals('b', 'B')} "
    f"{len(plain)} {len(spare)}"
)

utf8 = list(from_utf16("wörld").encode())
print(len(utf16(bytes(utf8).decode("utf-8", "replace"))))
with open("draft.txt", "w+b") as stream:
    stream.write(bytes(utf8).decode("utf-8", "replace").encode("ascii", "replace"))
copy_file(str(Path("draft.txt")), "final.txt", move=True)
report = TextBuffer()
report.write(
    from_utf16(
        utf16(
            Path("final.txt").read_bytes().decode(encoding_of("final.txt"), "replace")
        )
    )
)
print(utf16(report.getvalue()))
