"""The form of a library table: C# signatures, each with its Python."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar, Unpack

from unsharp.model.contracts import Terms

# A template, or a function of a `LibraryCall` that gives a template or a core expression.
Translation = str | Callable[[Any], Any]
F = TypeVar("F", bound=Callable[[Any], Any])


class Entry(NamedTuple):
    signature: str
    python: Translation
    # How a property or an indexer is assigned `{value}`. Without it, `python` is the target.
    setter: Translation | None
    # What it changes: "self", a parameter's name, "world" (I/O, a clock), or "" for nothing.
    changes: str
    # What it adds to its contract, or overrules.
    terms: Terms


class LibraryType:
    """One .NET type. Several modules may declare the same type; their tables are merged.

    `header` is C#, with the namespace: `class System.Collections.Generic.List<T> : IList<T>`.
    `python` is the class that a value has at run time, and `hint` its annotation, where `{T}`
    is the hint of a type argument. `default` is the template of a struct's default value.

    `text` is the template of the name of an enum's `{value}`, if that is a plain number, and
    `items` that of what a loop over a `{value}` gets, if Python's would get something else. `with`
    takes the values of a type that `is_context`. The constructor of one that `takes_keywords` has
    a keyword for each property whose Python is `{self}.name`.
    """

    def __init__(
        self,
        header: str,
        python: str = "",
        hint: str = "",
        default: str = "",
        *,
        text: str = "",
        items: str = "",
        is_context: bool = False,
        takes_keywords: bool = False,
    ) -> None:
        self.text, self.items = text, items
        self.is_context, self.takes_keywords = is_context, takes_keywords
        self.header = header
        self.python = python
        self.hint = hint or python
        self.default = default
        self.entries: list[Entry] = []
        # Made from the declaration of an enum for which nobody wrote a table.
        self.is_implied = False

    def add(
        self,
        signature: str,
        python: Translation,
        *,
        setter: Translation | None = None,
        **terms: Unpack[Terms],
    ) -> None:
        """Declare a member, as C# does but without `public` or a body.

            static double Round(double value, int digits = 0)      List(int capacity)
            static bool Any<T>(this IEnumerable<T> source)         int Count { get; }
            T this[int index] { get; set; }                        const int MaxValue = 2147483647
            static TimeSpan operator -(DateTime a, DateTime b)     Monday = 1
            static implicit operator BigInteger(int value)         virtual string ToString()

        Other library types go by their simple names. `terms` are those of its contract. Unless
        they say otherwise, a `void` method changes "self", or "world" if it is static, and any
        other member changes nothing.
        """
        if (changes := terms.get("changes")) is None:
            returns_nothing = "void " in signature.partition("(")[0]
            changes = "" if not returns_nothing else "world" if "static " in signature else "self"
        self.entries.append(Entry(signature, python, setter, changes, terms))

    def rule(self, *signatures: str, **terms: Unpack[Terms]) -> Callable[[F], F]:
        """Declare members that the decorated function translates."""

        def declare(function: F) -> F:
            for signature in signatures:
                self.add(signature, function, **terms)
            return function

        return declare


class Area(NamedTuple):
    """Tables that are imported only when a program names one of their types."""

    # What the full names of its types start with.
    prefixes: tuple[str, ...]
    load: Callable[[], Sequence[LibraryType]]
    # For a package outside .NET: its namespaces, and the simple names that a snippet may use.
    namespaces: tuple[str, ...] = ()
    names: tuple[str, ...] = ()


class Catalog:
    """All the tables. To iterate over it imports every area."""

    def __init__(self, tables: Sequence[LibraryType], areas: Sequence[Area]) -> None:
        self.tables, self.areas = tables, areas

    def __iter__(self) -> Iterator[LibraryType]:
        return iter(dict.fromkeys([*self.tables, *(t for area in self.areas for t in area.load())]))
