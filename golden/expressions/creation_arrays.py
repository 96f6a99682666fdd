from decimal import Decimal

from unsharp_support import array_size, format_double

print(",".join(map(str, [0] * 3)))
print(",".join(map(str, [False] * 2)))
print(",".join(text or "" for text in [None] * 3))
print(",".join(map(str, [Decimal(0)] * 2)))
print(ord(["\x00"][0]))

mixed = [1.0, 2.5, float(ord("a"))]
print(f"{format_double(mixed[0] / 2)} {format_double(mixed[2])}")
codes = [ord("a"), 1]
print(codes[0])

size = 2
size0 = size
size += 1
size1 = size
size += 1
table = [[0] * size1 for _ in range(size0)]
table[0][0] = 9
print(f"{len(table)}x{len(table[0])} {table[1][0]} 2")

seats = [[1, 2, 3], [4, 5, 6]]
for seat in (item for row in seats for item in row):
    print(seat, end="")
print()

rows: list[list[int]] = [None] * 3
rows[0] = rows[1] = [1, 2]
rows[1][0] = 7
print(f"{rows[0][0]} {rows[2] is None}")

joined = [0, *rows[0], size]
print(",".join(map(str, joined)))

try:
    print(len([0] * array_size(size - 5)))
except OverflowError:
    print("negative size")
