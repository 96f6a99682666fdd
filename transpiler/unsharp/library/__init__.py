"""The .NET library: tables of C# signatures and their Python, one module for each area."""

import importlib
import pkgutil
from functools import cache

from unsharp.model.catalog import LibraryType


@cache
def catalog() -> tuple[LibraryType, ...]:
    """Every table that a module of this package holds, directly or in a list."""
    tables: dict[LibraryType, None] = {}
    for found in pkgutil.walk_packages(__path__, f"{__name__}."):
        for value in vars(importlib.import_module(found.name)).values():
            for item in value if isinstance(value, list) else [value]:
                if isinstance(item, LibraryType):
                    tables[item] = None
    return tuple(tables)
