import io
import sys
from decimal import Decimal
from pathlib import Path

from unsharp_support import (
    DEFAULT_EQUALITY,
    INVARIANT_CULTURE,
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
    decimal_bits,
    decode_bytes,
    encode_text,
    encoding_of,
    format_double,
    int32,
    to_text,
    utf16,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

source, target = [1, 2, 3, 4], [0] * 4
count = 2
value = checked_part(target, 2, count)
target[value] = source[checked_part(source, 1, count)]
grid = [[1.0, 2.0], [3.0, 4.0]]
copy = [[0.0] * 2 for _ in range(2)]
copy_cells(grid, 0, copy, 0, int32(8 * sum(len(row) for row in grid)) // 8)
print(f"{' '.join(map(str, target))} {format_double(copy[1][0])}")
print(" ".join(map(str, decimal_bits(-Decimal("12345678901.250")))))
print(to_text(change_type("1.5", float, INVARIANT_CULTURE)))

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

utf8 = list("wörld".encode())
print(len(utf16(bytes(utf8).decode("utf-8", "replace"))))
with open("draft.txt", "w+b") as stream:
    stream.write(bytes(encode_text("ascii", decode_bytes("utf-8", utf8))))
copy_file(str(Path("draft.txt")), "final.txt", move=True)
report = TextBuffer()
report.write(Path("final.txt").read_bytes().decode(encoding_of("final.txt"), "replace"))
print(report.getvalue())
