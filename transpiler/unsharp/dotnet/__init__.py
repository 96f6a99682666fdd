"""Every public type and member of .NET, as scripts/generate_declarations.py wrote them down.

`declarations/NAMESPACE.txt` has a paragraph for each type: its header, then a line for each member,
in the C# of the library tables. A type's name is relative to that namespace or to `System`, or
else is in full. An override is left out, since C# resolves a call against what it overrides.
`types.txt` lists the paragraphs of each file, and `extensions.txt` the extension methods.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from pathlib import Path

FRAMEWORK = "net10.0"
FOLDER = Path(__file__).with_name("declarations")

Key = tuple[str, int]  # A full name, and the number of type parameters with enclosing ones.


def _read(name: str) -> str:
    return (FOLDER / f"{name}.txt").read_text("ascii")


@cache
def _listing(name: str) -> dict[str, str]:
    """The rest of each line by its first word, with a space on both sides of every word."""
    rows = (line.partition(" ") for line in _read(name).splitlines())
    return {first: f" {rest} " for first, _, rest in rows}


@cache
def _positions(namespace: str) -> dict[Key, int]:
    words = (word.partition("`") for word in _listing("types")[namespace].split())
    return {
        (f"{namespace}.{name}", int(arity or 0)): position
        for position, (name, _, arity) in enumerate(words)
    }


@cache
def _paragraphs(namespace: str) -> list[str]:
    return _read(namespace).split("\n\n")


def namespaces() -> list[str]:
    """Those that hold a type."""
    return list(_listing("types"))


def namespace_of(key: Key) -> str | None:
    """None if .NET has no such type."""
    outer, known = key[0], _listing("types")
    while outer and outer not in known:
        outer = outer.rpartition(".")[0]
    return outer if outer and key in _positions(outer) else None


def types_in(namespace: str) -> list[Key]:
    return list(_positions(namespace)) if namespace in _listing("types") else []


def types_named(name: str, arity: int) -> Iterator[Key]:
    """The types that a name without its namespace may mean."""
    word = f" {name}`{arity} " if arity else f" {name} "
    return ((f"{outer}.{name}", arity) for outer, held in _listing("types").items() if word in held)


@cache
def lines_of(key: Key) -> list[str]:
    """A type's header and then its members. None at all if .NET has no such type."""
    namespace = namespace_of(key)
    return _paragraphs(namespace)[_positions(namespace)[key]].splitlines() if namespace else []


def extending_classes(method: str) -> list[str]:
    """The full names of the classes that have an extension method of that name."""
    return [owner for owner, names in _listing("extensions").items() if f" {method} " in names]
