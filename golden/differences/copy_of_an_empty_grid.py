# A grid without cells keeps its sizes, and so does its copy.

import sys
from itertools import chain

from unsharp_support import grid_size, sized_grid

args = sys.argv[1:]

n = proved(len(args), "0 2147483591", 4)
size0 = proved(n, "0 2147483591", 5)
g = sized_grid([[[0] * 2 for _ in range(4)] for _ in range(size0)], size0, 4, 2)
print(
    f"{proved(grid_size(g, 1), '4 4', 6)} "
    f"{proved(grid_size(g, 2) - 1, '-1 2147483590', 6)} "
    f"{proved(sum(len(row) for row in chain.from_iterable(g)), '0 2147483591', 6)}"
)
c = sized_grid(
    [[row.copy() for row in row] for row in g],
    grid_size(g, 0),
    grid_size(g, 1),
    grid_size(g, 2),
)
print(proved(grid_size(c, 1), "0 2147483591", 8))
