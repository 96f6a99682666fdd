"""What a conversion gives back."""

from typing import NamedTuple

from unsharp.diagnostics import Diagnostic
from unsharp.requirements import required_by


class SourceLine(NamedTuple):
    """A line of a C# file, counted from 1."""

    path: str
    line: int


class Result(NamedTuple):
    # Python source by its relative path, with `/` between folders.
    files: dict[str, str]
    diagnostics: list[Diagnostic]
    # For each Python file, the C# line of every Python line that belongs to a statement.
    source_map: dict[str, dict[int, SourceLine]]

    @property
    def requirements(self) -> list[str]:
        """The packages that the Python needs, as `pip install` takes them."""
        return required_by(self.files.values())
