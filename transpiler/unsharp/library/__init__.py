"""The .NET library: tables of C# signatures and their Python, one module for each subject."""

import importlib
import pkgutil
from collections.abc import Iterator
from functools import cache, partial

from unsharp.library import areas
from unsharp.model.catalog import Area, Catalog, LibraryType


@cache
def catalog() -> Catalog:
    later = [
        Area(
            tuple(prefixes.split()),
            partial(_tables_in, f"{areas.__name__}.{name}"),
            *(tuple(words.split()) for words in areas.PACKAGES.get(name, ())),
        )
        for name, prefixes in areas.PREFIXES.items()
    ]
    return Catalog(_tables_in(__name__), later)


def _tables_in(name: str) -> list[LibraryType]:
    return list(dict.fromkeys(_search(name)))


def _search(name: str) -> Iterator[LibraryType]:
    """Every table that a module or a package holds, directly or in a list."""
    module = importlib.import_module(name)
    for value in list(vars(module).values()):
        items = value if isinstance(value, list) else [value]
        yield from (item for item in items if isinstance(item, LibraryType))
    for found in pkgutil.iter_modules(getattr(module, "__path__", []), f"{name}."):
        if found.name != areas.__name__:
            yield from _search(found.name)
