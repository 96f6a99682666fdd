"""Parsed JSON that cannot change, and that still knows its text."""

import base64
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any, NamedTuple
from uuid import UUID

from unsharp_support.boxes import Char, Single
from unsharp_support.errors import (
    ArgumentNullError,
    FormatError,
    InvalidOperationError,
    KeyNotFoundError,
)
from unsharp_support.floating import float32
from unsharp_support.iso_dates import parse_iso
from unsharp_support.json_tokens import (
    JsonCommentHandling,
    JsonScanner,
    JsonToken,
    JsonTokenType,
    json_path,
    json_string,
)
from unsharp_support.named_numbers import NamedNumber
from unsharp_support.span_parsing import parse_timespan
from unsharp_support.type_shapes import TypeShape, fits_integer

__all__ = [
    "JsonElement",
    "JsonProperty",
    "JsonReader",
    "JsonSyntax",
    "JsonValueKind",
    "parse_json",
]


class JsonValueKind(NamedNumber):
    UNDEFINED = 0
    OBJECT = 1
    ARRAY = 2
    STRING = 3
    NUMBER = 4
    TRUE = 5
    FALSE = 6
    NULL = 7


@dataclass
class JsonSyntax:
    """What is allowed beyond the standard."""

    comments: JsonCommentHandling = JsonCommentHandling.DISALLOW
    trailing_commas: bool = False
    max_depth: int = 0

    def scanner(self, source: Any, tells_path: bool = False) -> JsonScanner:
        """`source` is text, UTF-8 or a binary file."""
        if source is None:
            raise ArgumentNullError("Value cannot be null. (Parameter 'json')")
        if not isinstance(source, str):
            source = bytes(source.read() if hasattr(source, "read") else source).decode("utf-8-sig")
        return JsonScanner(source, self.comments, self.trailing_commas, self.max_depth, tells_path)


class JsonProperty(NamedTuple):
    name: str
    value: "JsonElement"

    def __str__(self) -> str:
        return self.value.source[self.value.name_start : self.value.end]


class JsonElement:
    """Only the undefined one, which `get` gives for a missing property, is false."""

    __qualname__ = "System.Text.Json.JsonElement"

    def __init__(
        self, kind: JsonValueKind = JsonValueKind.UNDEFINED, source: str = "", start: int = 0
    ) -> None:
        self.kind, self.source = kind, source
        self.start = self.end = self.name_start = start
        self.children: list[JsonElement] = []
        self.parent: JsonElement | None = None
        self.key: str | int | None = None

    @property
    def raw(self) -> str:
        return self.source[self.start : self.end]

    @property
    def text(self) -> str:
        return json_string(self.raw) if self.kind is JsonValueKind.STRING else self.raw

    @property
    def keys_from_root(self) -> list[str | int | None]:
        return [] if self.parent is None else [*self.parent.keys_from_root, self.key]

    @property
    def path(self) -> str:
        return json_path(self.keys_from_root)

    def __bool__(self) -> bool:
        return self.kind is not JsonValueKind.UNDEFINED

    def __str__(self) -> str:
        if self.kind in (JsonValueKind.TRUE, JsonValueKind.FALSE):
            return str(self.kind)
        return "" if self.kind is JsonValueKind.NULL else self.text

    def __getitem__(self, key: str | int) -> "JsonElement":
        if isinstance(key, str):
            if found := self.get(key):
                return found
            raise KeyNotFoundError("The given key was not present in the dictionary.")
        if not 0 <= key < len(self.array()):
            raise IndexError("Index was outside the bounds of the array.")
        return self.children[key]

    def get(self, name: str) -> "JsonElement":
        self._expect("Object")
        return next((each for each in reversed(self.children) if each.key == name), JsonElement())

    def array(self) -> list["JsonElement"]:
        self._expect("Array")
        return self.children

    def items(self) -> list[JsonProperty]:
        self._expect("Object")
        return [JsonProperty(str(child.key), child) for child in self.children]

    def to(self, kind: Any) -> Any:
        """A string, a number, a date or the like."""
        value = self.try_to(kind)
        if value is None and kind is not str:
            raise FormatError("One of the identified items was in an invalid format.")
        return value

    def try_to(self, kind: Any) -> Any:
        """None if it is the right kind of JSON, but does not fit."""
        shape = kind if isinstance(kind, TypeShape) else TypeShape.of(kind)
        if shape.origin is bool:
            self._expect("Boolean")
            return self.kind is JsonValueKind.TRUE
        if shape.origin is str and self.kind is JsonValueKind.NULL:
            return None
        self._expect("Number" if shape.derives_from(int, float, Decimal) else "String")
        return json_scalar(self.text, shape)

    def _expect(self, wanted: str) -> None:
        if not self:
            raise InvalidOperationError(
                "Operation is not valid due to the current state of the object."
            )
        if str(self.kind) not in (("True", "False") if wanted == "Boolean" else (wanted,)):
            raise InvalidOperationError(
                f"The requested operation requires an element of type '{wanted}', but the target"
                f" element has type '{self.kind!s}'."
            )


def json_scalar(text: str, shape: TypeShape) -> Any:
    """The value that a number or a string stands for, or None."""
    try:
        return _converted_scalar(text, shape)
    except (ValueError, ArithmeticError):
        return None


def _converted_scalar(text: str, shape: TypeShape) -> Any:
    kind = shape.origin
    if kind in (str, Char):
        return text if kind is str or len(text) == 1 else None
    if shape.derives_from(int):
        is_whole = re.fullmatch("[+-]?[0-9]+", text) and fits_integer(int(text), kind)
        return int(text) if is_whole else None
    if shape.derives_from(float):
        return float32(float(text)) if kind is Single else float(text)
    if shape.derives_from(Decimal):
        return kind(format(Decimal(text), "f")) if abs(Decimal(text)) < 2**96 else None
    if kind is datetime:
        return parse_iso(text, "offset" in shape.extras)
    if kind in (date, time):
        return kind.fromisoformat(text) if re.fullmatch(r"\d+([-:])\d\d(\1.*)?", text) else None
    if kind is UUID:
        return UUID(text) if len(text) == 36 else None
    if kind is bytes:
        return list(base64.b64decode(text, validate=True))
    return parse_timespan(text) if kind is timedelta else kind.parse(text)


def element_of_tokens(source: str, first: JsonToken, rest: Iterator[JsonToken]) -> JsonElement:
    """Takes from `rest` up to the end of the value."""
    token, start, end = first
    name = token.name.removeprefix("START_").replace("PROPERTY_NAME", "STRING")
    element = JsonElement(JsonValueKind[name], source, start)
    while token in (JsonTokenType.START_OBJECT, JsonTokenType.START_ARRAY):
        following = inner, start, end = next(rest)
        if inner in (JsonTokenType.END_OBJECT, JsonTokenType.END_ARRAY):
            break
        is_named = inner is JsonTokenType.PROPERTY_NAME
        child = element_of_tokens(source, next(rest) if is_named else following, rest)
        child.key = json_string(source[start:end]) if is_named else len(element.children)
        child.parent, child.name_start = element, start
        element.children.append(child)
    element.end = end
    return element


def parse_json(
    source: Any, syntax: JsonSyntax | None = None, tells_path: bool = False
) -> JsonElement:
    scanner = (syntax or JsonSyntax()).scanner(source, tells_path)
    tokens = scanner.tokens()
    root = element_of_tokens(scanner.source, next(tokens), tokens)
    next(tokens, None)  # Fails if anything follows.
    return root


class JsonReader:
    """A cursor over the tokens, as a converter gets it."""

    def __init__(self, source: Any, syntax: JsonSyntax | None = None, start: int = 0) -> None:
        scanner = (syntax or JsonSyntax()).scanner(source)
        scanner.position = start
        self._source = scanner.source
        self._current: JsonToken = (JsonTokenType.NONE, 0, 0)
        self._tokens = self._followed(scanner.value() if start else scanner.tokens())
        self.depth = 0

    def _followed(self, tokens: Iterable[JsonToken]) -> Iterator[JsonToken]:
        for token in tokens:
            self.depth += self.token.name.startswith("START") - token[0].name.startswith("END")
            self._current = token
            yield token

    @property
    def token(self) -> JsonTokenType:
        return self._current[0]

    def read(self) -> bool:
        return next(self._tokens, None) is not None

    def take(self) -> JsonElement:
        """The value that starts here, or after this name. The cursor ends on its last token."""
        if self.token in (JsonTokenType.NONE, JsonTokenType.PROPERTY_NAME):
            self.read()
        return element_of_tokens(self._source, self._current, self._tokens)

    def skip(self) -> None:
        if not self.token.name.startswith("END"):
            self.take()

    def to(self, kind: Any) -> Any:
        return self.scalar(kind).to(kind)

    def try_to(self, kind: Any) -> Any:
        return self.scalar(kind).try_to(kind)

    def scalar(self, kind: Any) -> JsonElement:
        """The current token, if it is of the right type for `kind`."""
        shape = TypeShape.of(kind)
        wanted, tokens = "string", ["STRING", "PROPERTY_NAME", *["NULL"] * (kind is str)]
        if shape.derives_from(int, float, Decimal):
            wanted, tokens = (
                ("boolean", ["TRUE", "FALSE"]) if kind is bool else ("number", ["NUMBER"])
            )
        if self.token.name not in tokens:
            raise WrongTokenError(
                f"Cannot get the value of a token type '{self.token!s}' as a {wanted}."
            )
        return element_of_tokens(self._source, self._current, self._tokens)


class WrongTokenError(InvalidOperationError):
    """The serializer turns it into a `JsonError`."""

    dotnet_name = "System.InvalidOperationException"
