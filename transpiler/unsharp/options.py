"""What a user can choose about a conversion."""

from typing import NamedTuple

from unsharp.assembly import Assembly

RELEASE = "Release"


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
    configuration: str = RELEASE
    # The projects of the files. Without any, all the files are one assembly.
    assemblies: tuple[Assembly, ...] = ()
    # Each assembly becomes a package of its own, and they import each other by name.
    is_solution: bool = False
    # The module that `standalone` fills, for a package or a solution.
    support_module: str = "_support"
    # Files that have an entry point each become a program each.
    separates_samples: bool = False
    # The folder of the files that stands for the package itself.
    root: str = ""
    # Add a note for each guard and each whole-program choice.
    explain: bool = False
