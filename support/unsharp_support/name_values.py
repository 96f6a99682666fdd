"""Names that ignore case, each with any number of values: a query string, a set of headers."""

from collections.abc import Iterable, Iterator
from urllib.parse import unquote_plus

from unsharp_support.web_encoders import url_encode_lower

__all__ = ["NameValues", "parse_query"]


class NameValues:
    """A name may also be given by its position."""

    __qualname__ = "System.Collections.Specialized.NameValueCollection"

    def __init__(self, other: "NameValues | None" = None) -> None:
        self._entries: dict[str | None, tuple[str | None, list[str]]] = {}
        self.extend(other.pairs() if other else ())

    def _key(self, name: str | int | None) -> str | None:
        return list(self._entries)[name] if isinstance(name, int) else name and name.upper()

    def add(self, name: str | None, value: str | None) -> None:
        _, values = self._entries.setdefault(self._key(name), (name, []))
        values += [] if value is None else [value]

    def extend(self, pairs: Iterable[tuple[str | None, str | None]]) -> None:
        for name, value in pairs:
            self.add(name, value)

    def pairs(self) -> list[tuple[str | None, str | None]]:
        return [
            (name, values[index] if values else None)
            for name, values in self._entries.values()
            for index in range(len(values) or 1)
        ]

    def get_list(self, name: str | int | None) -> list[str] | None:
        return list(self._entries.get(self._key(name), (name, []))[1]) or None

    def discard(self, name: str | None) -> None:
        self._entries.pop(self._key(name), None)

    def clear(self) -> None:
        self._entries.clear()

    def __getitem__(self, name: str | int | None) -> str | None:
        values = self.get_list(name)
        return None if values is None else ",".join(values)

    def __setitem__(self, name: str | None, value: str | None) -> None:
        self._entries.get(self._key(name), (name, []))[1].clear()
        self.add(name, value)

    def __iter__(self) -> Iterator[str | None]:
        return (name for name, _ in self._entries.values())

    def __len__(self) -> int:
        return len(self._entries)

    def __bool__(self) -> bool:
        return True

    def __str__(self) -> str:
        return NameValues.__qualname__


class QueryValues(NameValues):
    def __str__(self) -> str:
        return "&".join(
            (f"{url_encode_lower(name)}=" if name else "") + url_encode_lower(value)
            for name, value in self.pairs()
            if value is not None
        )


def parse_query(query: str) -> NameValues:
    """A part without `=` is a value that has no name."""
    values, query = QueryValues(), query.removeprefix("?")
    for part in query.split("&") if query else ():
        name, has_name, value = part.partition("=")
        values.add(
            unquote_plus(name) if has_name else None, unquote_plus(value if has_name else name)
        )
    return values
