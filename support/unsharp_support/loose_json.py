"""JSON as Newtonsoft.Json has it: it forgives more, and writes each object by its own class."""

import json
import math
import re
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import Enum
from typing import Any, NoReturn

from unsharp_support.boxes import Int64
from unsharp_support.cultures import INVARIANT_CULTURE
from unsharp_support.date_parsing import parse_date
from unsharp_support.errors import ArgumentError
from unsharp_support.json_dumping import JsonDumper
from unsharp_support.json_elements import JsonElement, JsonValueKind, json_scalar, parse_json
from unsharp_support.json_loading import JsonLoader
from unsharp_support.json_options import EnumsByName, JsonIgnoreCondition, JsonOptions
from unsharp_support.json_tokens import JsonCommentHandling, JsonError
from unsharp_support.json_writer import JsonWriter, scalar_text
from unsharp_support.type_shapes import TypeShape
from unsharp_support.value_text import format_value, to_text
from unsharp_support.web_encoders import escape_script

__all__ = [
    "JSON_NULL",
    "JsonDict",
    "JsonList",
    "LooseJsonError",
    "LooseOptions",
    "LooseReadError",
    "LooseShapeError",
    "dump_loose",
    "load_loose",
    "select_token",
    "token_children",
    "token_text",
    "token_type",
    "token_value",
]

_LOOSE_PART = re.compile(
    r"""//.*|(?s:/\*.*?\*/)|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w$]+)(?=\s*:)"""
)


class LooseJsonError(Exception):
    dotnet_name = "Newtonsoft.Json.JsonException"


class LooseReadError(LooseJsonError):
    dotnet_name = "Newtonsoft.Json.JsonReaderException"


class LooseShapeError(LooseJsonError):
    dotnet_name = "Newtonsoft.Json.JsonSerializationException"


class JsonNull:
    """A null that is there, unlike a property that is missing."""

    def __str__(self) -> str:
        return ""


JSON_NULL = JsonNull()


class JsonDict(dict[str, Any]):
    """As a `dynamic`, it has its keys as attributes, which conversion has respelled."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        wanted = name.replace("_", "").lower()
        return next((v for k, v in self.items() if k.replace("_", "").lower() == wanted), None)

    def __str__(self) -> str:
        return dump_loose(self, indented=True)


class JsonList(list[Any]):
    def __str__(self) -> str:
        return dump_loose(self, indented=True)


@dataclass
class LooseOptions(JsonOptions):
    ignore_case: bool = True
    include_fields: bool = True
    trailing_commas: bool = True
    comments: JsonCommentHandling = JsonCommentHandling.SKIP
    omits_nulls: bool = False
    omits_defaults: bool = False
    skips_loops: bool = False
    date_format: str | None = None


class _LooseDumper(JsonDumper):
    options: LooseOptions

    def write(self, value: Any, declared: TypeShape) -> None:
        if hasattr(type(value), "to_json_dict") and declared.origin is not type(value):
            declared = declared._replace(origin=type(value), arguments=())
        if isinstance(value, datetime) and self.options.date_format:
            value = format_value(value, self.options.date_format, INVARIANT_CULTURE)
        if id(value) in self._open:
            raise LooseShapeError(f"Self referencing loop detected with type '{declared}'.")
        super().write(None if value is JSON_NULL else value, declared)

    def number(self, value: float | Decimal, shape: TypeShape) -> None:
        text = scalar_text(value)
        if not math.isfinite(value):
            self.writer.value(text)
        else:
            self.writer.raw(
                text if isinstance(value, int) or re.search("[.E]", text) else f"{text}.0"
            )

    def _is_omitted(self, value: Any, shape: TypeShape, condition: JsonIgnoreCondition) -> bool:
        if self.options.omits_defaults or self.options.omits_nulls:
            condition = JsonIgnoreCondition(2 if self.options.omits_defaults else 3)
        is_loop = self.options.skips_loops and id(value) in self._open
        return is_loop or super()._is_omitted(value, shape, condition)


def dump_loose(
    value: Any, options: LooseOptions | None = None, kind: Any = object, indented: bool = False
) -> str:
    options = options or LooseOptions()
    own = options.copy(indented=indented or options.indented, key_naming=options.naming)
    own.escape = lambda text: escape_script(text, "[\0-\x1f\\\\\x85\u2028\u2029]")
    writer = JsonWriter(None, own)
    _LooseDumper(writer, own).write(value, TypeShape.of(kind))
    return writer.text


class _LooseLoader(JsonLoader):
    def refuse(self, element: JsonElement, shape: TypeShape) -> NoReturn:
        is_plain = shape.origin in (str, int, float, bool, datetime) and element.raw != "null"
        kind = LooseReadError if is_plain else LooseShapeError
        raise kind(f"Could not convert {element.raw} to {shape}. Path '{element.path[2:]}'.")

    def untyped(self, element: JsonElement) -> Any:
        """As a token."""
        match element.kind:
            case JsonValueKind.OBJECT:
                return JsonDict((name, self.untyped(value)) for name, value in element.items())
            case JsonValueKind.ARRAY:
                return JsonList(map(self.untyped, element.children))
            case JsonValueKind.STRING:
                moment = "T" in element.text and json_scalar(element.text, TypeShape(datetime))
                return moment or element.text
        value = json.loads(element.raw)
        return JSON_NULL if value is None else Int64(value) if type(value) is int else value

    def scalar(self, element: JsonElement, shape: TypeShape) -> Any:
        text = element.text
        if element.kind in (JsonValueKind.OBJECT, JsonValueKind.ARRAY):
            return None
        if shape.origin is bool:
            return {"true": True, "false": False, "1": True, "0": False}.get(text.lower())
        try:
            if shape.derives_from(Enum):
                by_name = EnumsByName()
                return by_name.parse(text, shape.origin) if by_name.handles(shape) else None
            value = json_scalar(text, shape)
            return value or parse_date(text) if shape.origin is datetime else value
        except (JsonError, ValueError):
            return None


def _strict_part(found: re.Match[str]) -> str:
    if found.lastindex is None:
        return " "
    text = re.sub(r"""\\.|["\0-\x1f]""", _strict_escape, found[found.lastindex])
    return f'"{text}"'


def _strict_escape(found: re.Match[str]) -> str:
    return (
        "'" if found[0] == "\\'" else found[0] if len(found[0]) > 1 else json.dumps(found[0])[1:-1]
    )


def load_loose(text: str, kind: Any = object, options: LooseOptions | None = None) -> Any:
    """Text may have single quotes, names without quotes, and comments."""
    options = options or LooseOptions()
    try:
        root = parse_json(_LOOSE_PART.sub(_strict_part, text.strip() or "null"), options)
    except JsonError as error:
        raise LooseReadError(str(error)) from None
    try:
        return _LooseLoader(options).load(root, TypeShape.of(kind))
    except JsonError as error:
        raise LooseShapeError(str(error)) from None


def token_text(token: Any) -> str:
    return dump_loose(token, indented=True) if isinstance(token, dict | list) else to_text(token)


def token_value(token: Any, kind: Any) -> Any:
    """A cast."""
    shape = TypeShape.of(kind)
    is_missing = token is None or token is JSON_NULL
    if is_missing and shape.zero is None:
        return None
    if is_missing or isinstance(token, dict | list):
        what = "Null" if is_missing else "Object" if isinstance(token, dict) else "Array"
        raise ArgumentError(f"Can not convert {what} to {str(shape).removeprefix('System.')}.")
    if shape.origin is str:
        return format_value(token, None, INVARIANT_CULTURE)
    is_rounded = isinstance(token, float) and shape.derives_from(int)
    return load_loose(dump_loose(round(token) if is_rounded else token), kind)


def token_children(token: Any) -> list[Any]:
    return (
        list(token.items()) if isinstance(token, dict) else token if isinstance(token, list) else []
    )


def token_type(token: Any) -> int:
    """The number of its `JTokenType`."""
    kinds = {dict: 1, list: 2, bool: 9, int: 6, float: 7, Decimal: 7, str: 8, datetime: 12}
    return next((number for kind, number in kinds.items() if isinstance(token, kind)), 10)


def select_token(token: Any, path: str) -> Any:
    """By names and indexes, as in `items[0].name`."""
    for index, quoted, name in re.findall(r"\[(\d+)\]|\['(.*?)'\]|([^.\[$]+)", path):
        if index:
            token = (
                token[int(index)] if isinstance(token, list) and int(index) < len(token) else None
            )
        else:
            token = token.get(quoted or name) if isinstance(token, dict) else None
    return token
