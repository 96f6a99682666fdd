"""The files that the C# compiler gets in one run, and the settings of that run."""

from __future__ import annotations

from dataclasses import dataclass, field

# What a console project of the .NET SDK imports without being asked.
IMPLICIT_USINGS = (
    *("System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http"),
    *("System.Threading", "System.Threading.Tasks"),
)
# Among the friends, when `InternalsVisibleTo` has a name that only the binder could work out.
ANYONE = "*"


@dataclass(eq=False)
class Assembly:
    """The defaults are those of files that belong to no project."""

    name: str = ""
    version: str = field(default="0.0.0.0", kw_only=True)
    # The path of its project file. Unlike the name, no other assembly has it.
    project: str = ""
    files: frozenset[str] = frozenset()
    # The projects whose public types it sees, directly or through another.
    references: frozenset[str] = frozenset()
    # The assemblies that see its internals, by name in lower case.
    friends: frozenset[str] = frozenset()
    defines: frozenset[str] = frozenset()
    implies_usings: bool = True
    checks_overflow: bool = False
    is_invariant: bool = False
    is_test: bool = False
    # In a class library, a method called `Main` is like any other.
    may_start: bool = True
    startup_object: str = ""
    # Whether its `Main`, if it has one, is the only way into the converted code.
    is_whole_program: bool = True
    # Its folder in the output of a solution, such as `shop` or `tests/shop`.
    package: str = ""
    # The path in the output of each embedded resource, by its manifest name.
    resources: dict[str, str] = field(default_factory=dict)
    # The paths in the output of the files that a build puts beside the program.
    copied: tuple[str, ...] = ()
    # The embedded and the copied files, by their path in the output.
    data: dict[str, bytes] = field(default_factory=dict)

    def sees(self, other: Assembly) -> bool:
        return other is self or other.project in self.references

    def sees_internals_of(self, other: Assembly) -> bool:
        return other is self or not other.friends.isdisjoint((self.name.lower(), ANYONE))


NO_PROJECT = Assembly()
