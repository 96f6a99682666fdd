from itertools import chain

from unsharp_support import array_index, copy_cells, get_cell, int32, set_cell, to_text

grid = [[0] * 3 for _ in range(2)]
for row, row_value in enumerate(grid):
    for column in range(len(grid[0])):
        row_value[column] = row * 10 + column
before = [row.copy() for row in grid]
grid[1][2] = int32(grid[1][2] + 1)
set_cell(7, grid, 0, 0)
print(
    f"{to_text(get_cell(grid, 1, 2))} {before[1][2]} {sum(len(row) for row in grid)} "
    f"{len(grid[0])}"
)

wide = [[0] * 6 for _ in range(1)]
copy_cells(grid, 0, wide, 0, 5)
for cell in (item for row in wide for item in row):
    print(cell, end=" ")
for row_value in grid:
    row_value[:] = [0] * len(row_value)
print(grid[1][1])

cube = [[["a", "b"], ["c", "d"]], [["e", "f"], ["g", "h"]]]
for corner in (item for row in chain.from_iterable(cube) for item in row):
    print(corner, end="")
for axis in range(3):
    print(
        [len(cube), len(cube[0]), len(cube[0][0])][array_index(range(3), axis)], end=""
    )
print(sum(len(row) for row in chain.from_iterable(cube)))

triangle: list[list[int]] = [None] * 3
for i in range(len(triangle)):
    triangle[i] = [0] * (i + 1)
triangle[2][-1] = 5
print(" ".join(map(str, triangle[2])))
