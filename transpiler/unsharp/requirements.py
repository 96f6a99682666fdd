"""The packages that converted Python needs, beyond Python's own library and unsharp_support."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

import unsharp_support

# Each is installed under the name by which it is imported.
PACKAGES = frozenset({"babel", "cryptography", "httpx", "pytest", "regex", "tzdata"})
# A docstring could hold such a line too. That costs a needless requirement and no more.
_IMPORT = re.compile(
    r"^(?:import [\w.]+|from [\w.]+ import (?:\([\w\s,]+\)|\w+(?:, \w+)*))(?= as \w+$|$)",
    re.MULTILINE,
)


def required_by(texts: Iterable[str]) -> list[str]:
    """The packages that these modules import, directly or through a support name."""
    imported = {name for text in texts for name in _imported(text)}
    return sorted(imported & PACKAGES)


def _imported(text: str) -> Iterator[str]:
    for line in _IMPORT.findall(text):
        module = line.split()[1].partition(".")[0]
        yield module
        if module == unsharp_support.__name__:
            for name in re.findall(r"\w+", line.partition(" import ")[2]):
                yield from unsharp_support._PACKAGES.get(unsharp_support._MODULES.get(name, ""), ())


def script_metadata(packages: list[str]) -> list[str]:
    """The lines by which `uv run` and `pipx run` know what to install (PEP 723)."""
    listed = ", ".join(f'"{package}"' for package in packages)
    return ["# /// script", f"# dependencies = [{listed}]", "# ///", ""]
