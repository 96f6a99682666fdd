from unsharp_support import grid_size, sized_grid


# GetLength(1) of a grid whose row count is zero at run time.
def make(rows: int) -> list[list[int]]:
    return sized_grid([[0] * 3 for _ in range(rows)], rows, 3)


for n in [2, 0]:
    print(grid_size(make(n), 1))
