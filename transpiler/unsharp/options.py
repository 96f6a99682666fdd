"""What a user can choose about a conversion."""

from typing import NamedTuple


class Options(NamedTuple):
    # False takes the assumptions of `--relaxed` in place of guards.
    exact: bool = True
    standalone: bool = False
    keep_names: bool = False
    keep_going: bool = False
    strict: bool = False
    # The symbols that `#if` sees as defined.
    defines: frozenset[str] = frozenset()
    # Lay even a single file out as a package, as for a folder.
    package: bool = False
    # Finding the C# line of each Python line costs time and memory that `convert` can spare.
    source_map: bool = True
