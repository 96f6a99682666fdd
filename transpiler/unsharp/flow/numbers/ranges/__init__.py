"""The least and the greatest value that each integer expression can have.

`definitions` links each use of a variable to what reaches it, `equations` says how each value
follows from others, and `solver` works out just the values that a question depends on.
"""

from unsharp.flow.numbers.ranges.equations import Ranges

__all__ = ["Ranges"]
