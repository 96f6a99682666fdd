# A grid without cells keeps its sizes, and so does its copy.

import sys
from itertools import chain

from unsharp_support import grid_size, sized_grid

args = sys.argv[1:]

n = len(args)
g = sized_grid([[[0] * 2 for _ in range(4)] for _ in range(n)], n, 4, 2)
print(
    f"{grid_size(g, 1)} {grid_size(g, 2) - 1} "
    f"{sum(len(row) for row in chain.from_iterable(g))}"
)
c = sized_grid(
    [[row.copy() for row in row] for row in g],
    grid_size(g, 0),
    grid_size(g, 1),
    grid_size(g, 2),
)
print(grid_size(c, 1))
