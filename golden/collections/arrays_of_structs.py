from copy import copy
from dataclasses import dataclass


@dataclass
class Cell:
    count: int = 0


cells = [Cell() for _ in range(3)]
cells[0].count = 1
listed = [copy(cell) for cell in cells]
cloned = [copy(cell) for cell in cells]
sliced = [copy(item) for item in cells[:2]]
spread = [copy(cell) for cell in cells]
copied = [Cell() for _ in range(3)]
copied[:3] = [copy(item) for item in cells[:3]]
cells[0].count = 2
print(
    f"{cells[1].count} {listed[0].count} {cloned[0].count} {sliced[0].count} "
    f"{spread[0].count} {copied[0].count}"
)

filler = Cell(count=5)
cells[:] = [copy(filler) for _ in range(len(cells))]
listed.append(copy(filler))
filler.count += 1
cells[0].count += 1
print(f"{cells[0].count} {cells[1].count} {listed[3].count}")

grid = [[Cell() for _ in range(2)] for _ in range(2)]
grid[0][0].count = 9
default = Cell()
if len(cells) != 5:
    cells = cells[:5] + [copy(default) for _ in range(5 - len(cells))]
cells[4].count = 4
print(f"{grid[0][1].count} {grid[1][0].count} {cells[3].count}")
