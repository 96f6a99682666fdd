"""Static single assignment: for each read, the value that reaches it, and the tests on the way.

    int n = items.Count;        // `n` is the size that `items` has here
    if (i < n) Use(items[i]);   // `i` is guarded by `i < n`, and `items` still has that size

Locals are followed, and so are fields, elements and sizes, until something may change them. The
walk follows the statements of the source, one function at a time, when it is first asked about it.
"""

from unsharp.flow.graph.ssa.reaching import Ssa

__all__ = ["Ssa"]
