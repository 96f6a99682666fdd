"""The names of modules and packages, from those of files and projects."""

from __future__ import annotations

import re
import sys

from unsharp.core.spelling import identifier, snake_case
from unsharp.requirements import PACKAGES

_RESERVED = ("__init__", "__main__", "conftest", "unsharp_support")


def path_parts(path: str) -> list[str]:
    """The folders and the stem of a source file, with nothing that could lead out of a folder."""
    parts = [part for part in re.split(r"[\\/]", path) if part.strip(".")] or ["program"]
    return [*parts[:-1], re.sub(r"\.csx?$", "", parts[-1], flags=re.IGNORECASE)]


def module_name(part: str) -> str:
    words = [snake_case(word) for word in re.split(r"[\W_]+", part) if word]
    name = identifier("_".join(words) or "program")
    return f"{name}_" if name in _RESERVED else name


def name_for_tests(name: str) -> str:
    """`basket_tests` is `test_basket`, since pytest looks only into such files."""
    words = name.strip("_").split("_")
    subject = [word for word in words if word not in ("test", "tests", "facts", "specs")]
    return "_".join(["test", *(subject or words)])


def is_taken_at_top_level(name: str) -> bool:
    """A script called `random.py` would hide Python's own module from all the scripts beside it."""
    return name in sys.stdlib_module_names or name in PACKAGES
