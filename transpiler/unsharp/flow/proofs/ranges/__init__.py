"""The least and the greatest value of each number, and how numbers and sizes relate.

    int low = 0, high = items.Length - 1;
    while (low <= high) { int middle = low + (high - low) / 2; ... }    // 0 <= middle <= high

`values` gives the range of a value of the SSA form. It turns to `arithmetic`, `restrictions` (what
a test leaves), `functions` (the library), `sizes`, `loops` (trip counts), `steps` (counters) and
`relations`. They ask each other through one solver, in `system`.
"""

from unsharp.flow.proofs.ranges.questions import Ranges

__all__ = ["Ranges"]
