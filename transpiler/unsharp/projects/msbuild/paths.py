"""Paths and wildcards as Windows takes them, on any system: either slash, and any case."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from urllib.parse import unquote

_WILDCARDS = {"**/": "(?:.*/)?", "**": ".*", "*.*": "[^/]*", "*": "[^/]*", "?": "[^/]"}


def escape(text: str) -> str:
    """So that a `;` or `*` in a value stays text."""
    return re.sub(r"[%*?@$();']", lambda found: f"%{ord(found[0]):02X}", text)


def unescape(text: str) -> str:
    return unquote(text, "latin-1").replace("\0", "")


def joined(folder: Path, written: str) -> Path:
    return Path(os.path.normpath(folder / written.replace("\\", "/")))


def located(path: Path) -> Path:
    """The path as it is spelled on the disk."""
    if os.path.lexists(path) or path.parent == path:
        return path
    folder = located(path.parent)
    _, folders, files = next(os.walk(folder), ("", [], []))
    names = (name for name in sorted(folders + files) if name.lower() == path.name.lower())
    return folder / next(names, path.name)


def file_above(folder: Path, name: str) -> Path | None:
    """The nearest file of that name, in this folder or one that holds it."""
    folder = Path(os.path.abspath(folder))
    return next(filter(os.path.isfile, (f / name for f in (folder, *folder.parents))), None)


class Pattern:
    """One entry of `Include`, `Exclude`, `Remove` or `Update`, still escaped."""

    def __init__(self, folder: Path, written: str) -> None:
        parts = re.split(r"[\\/]", written)
        first = next((i for i, p in enumerate(parts) if "*" in p or "?" in p), len(parts))
        fixed = "/".join(parts[:first]) + "/" * (0 < first < len(parts))
        self.base = joined(folder, unescape(fixed))
        self._wild = "/".join(filter(None, parts[first:]))
        pieces = re.split(r"(\*\*/|\*\*|\*\.\*|\*|\?)", self._wild)
        rest = "".join(_WILDCARDS.get(piece) or re.escape(unescape(piece)) for piece in pieces)
        start = re.escape(_comparable(self.base).rstrip("/"))
        self._regex = re.compile(f"{start}/{rest}" if rest else start, re.IGNORECASE)

    @property
    def has_wildcards(self) -> bool:
        return bool(self._wild)

    def matches(self, path: Path) -> bool:
        return self._regex.fullmatch(_comparable(path)) is not None

    def covers(self, folder: Path) -> bool:
        """Whether it matches every file in the folder, which then need not be listed."""
        return self._wild.endswith("**") and self.matches(folder / "*")

    def files(self, excluded: Sequence[Pattern]) -> Iterator[Path]:
        base = located(self.base)
        depth = len(base.parts) + self._wild.count("/")
        for parent, folders, names in os.walk(base):
            here = Path(parent)
            goes_deeper = "**" in self._wild or len(here.parts) < depth
            folders[:] = [
                name
                for name in sorted(folders)
                if goes_deeper and not any(other.covers(here / name) for other in excluded)
            ]
            yield from filter(self.matches, (here / name for name in sorted(names)))


def _comparable(path: Path) -> str:
    return os.path.abspath(path).replace(os.sep, "/")
