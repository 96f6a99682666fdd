"""Writing JSON piece by piece."""

import base64
import math
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, time
from decimal import Decimal
from typing import Any, BinaryIO, Self

from unsharp_support.cultures import INVARIANT_CULTURE
from unsharp_support.date_text import format_date
from unsharp_support.errors import ArgumentError, InvalidOperationError
from unsharp_support.iso_dates import iso_text
from unsharp_support.json_elements import JsonElement, JsonValueKind
from unsharp_support.value_text import format_value
from unsharp_support.web_encoders import escape_json

__all__ = ["JsonStyle", "JsonWriter"]


@dataclass
class JsonStyle:
    indented: bool = False
    escape: Callable[[str], str] | None = None
    indent_size: int = 2
    indent_char: str = " "


def scalar_text(value: Any) -> str:
    """Of a number, a date or the like, without quotes."""
    if isinstance(value, datetime):
        return iso_text(value)
    if isinstance(value, time):
        return format_date(value, "o").removesuffix(".0000000")
    if isinstance(value, int):
        return str(value)
    if hasattr(value, "isoformat"):
        return str(value.isoformat())
    return str(getattr(value, "original", None) or format_value(value, None, INVARIANT_CULTURE))


class JsonWriter:
    def __init__(self, stream: BinaryIO | None = None, style: JsonStyle | None = None) -> None:
        self._stream, self._style = stream, style or JsonStyle()
        self._parts: list[str] = []
        self._closers: list[str] = []
        self._is_first = True
        self._has_name = False

    @property
    def depth(self) -> int:
        return len(self._closers)

    @property
    def text(self) -> str:
        return "".join(self._parts)

    def _line(self) -> str:
        style = self._style
        return "\n" + style.indent_char * style.indent_size * self.depth if style.indented else ""

    def raw(self, text: str, is_name: bool = False) -> None:
        wants_name = self._closers[-1:] == ["}"] and not self._has_name
        if is_name != wants_name:
            what = "property within an array or as the first JSON token"
            what = what if is_name else "value within an object without a property name"
            raise InvalidOperationError(f"Cannot write a JSON {what}.")
        if self._closers and not self._has_name:
            text = "," * (not self._is_first) + self._line() + text
        self._parts.append(text)
        self._is_first, self._has_name = False, is_name

    def _quoted(self, text: str) -> str:
        return f'"{(self._style.escape or escape_json)(text)}"'

    def name(self, name: str) -> None:
        self.raw(self._quoted(name) + ":" + " " * self._style.indented, is_name=True)

    def start(self, brackets: str, name: str | None = None) -> None:
        """`brackets` is "{}" or "[]"."""
        if name is not None:
            self.name(name)
        self.raw(brackets[0])
        self._closers.append(brackets[1])
        self._is_first = True

    def end(self, closer: str) -> None:
        if self._closers[-1:] != [closer]:
            raise InvalidOperationError(f"'{closer}' is invalid without a matching open.")
        self._closers.pop()
        self._parts.append(closer if self._is_first else self._line() + closer)
        self._is_first = False

    def member(self, name: str, value: Any) -> None:
        self.name(name)
        self.value(value)

    def value(self, value: Any) -> None:
        """A scalar, an element, or a node."""
        if value is None or isinstance(value, bool):
            self.raw({None: "null", True: "true", False: "false"}[value])
        elif isinstance(value, float) and not math.isfinite(value):
            raise ArgumentError(
                ".NET number values such as positive and negative infinity cannot be written as"
                " valid JSON. To make it work when using 'JsonSerializer', consider specifying"
                " 'JsonNumberHandling.AllowNamedFloatingPointLiterals' (see https://learn.microsoft"
                ".com/dotnet/api/system.text.json.serialization.jsonnumberhandling)."
            )
        elif isinstance(value, int | float | Decimal):
            self.raw(scalar_text(value))
        elif isinstance(value, JsonElement):
            self._element(value)
        elif isinstance(value, dict):
            self._members(value.items())
        elif isinstance(value, list):
            self.start("[]")
            for item in value:
                self.value(item)
            self.end("]")
        elif isinstance(value, bytes):
            self.raw(f'"{base64.b64encode(value).decode()}"')
        elif isinstance(value, datetime):
            self.raw(f'"{scalar_text(value)}"')
        else:
            self.raw(self._quoted(value if isinstance(value, str) else scalar_text(value)))

    def _members(self, pairs: Any) -> None:
        self.start("{}")
        for name, value in pairs:
            self.member(name, value)
        self.end("}")

    def _element(self, element: JsonElement) -> None:
        match element.kind:
            case JsonValueKind.OBJECT:
                self._members(element.items())
            case JsonValueKind.ARRAY | JsonValueKind.UNDEFINED:
                self.value(element.array())
            case JsonValueKind.STRING:
                self.value(element.text)
            case _:
                self.raw(element.raw)

    def flush(self) -> None:
        if self._stream and self._parts:
            self._stream.write(self.text.encode())
            self._stream.flush()
            self._parts.clear()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.flush()
