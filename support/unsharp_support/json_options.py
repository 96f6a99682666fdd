"""How objects become JSON and come back: options, naming policies and converters."""

import re
from dataclasses import dataclass, field, replace
from enum import Enum, Flag
from typing import Any, Generic, NamedTuple, TypeVar

from unsharp_support.json_elements import JsonReader, JsonSyntax
from unsharp_support.json_tokens import JsonError, JsonTokenType
from unsharp_support.json_writer import JsonStyle, JsonWriter
from unsharp_support.named_numbers import NamedFlags, NamedNumber
from unsharp_support.type_shapes import TypeShape, enum_member

__all__ = [
    "CAMEL_CASE",
    "KEBAB_CASE",
    "KEBAB_CASE_UPPER",
    "SNAKE_CASE",
    "SNAKE_CASE_UPPER",
    "WEB_JSON",
    "EnumsByName",
    "FixedName",
    "JsonConverter",
    "JsonIgnoreCondition",
    "JsonMember",
    "JsonNumberHandling",
    "JsonOptions",
    "JsonSubtypes",
    "NamingPolicy",
    "Properties",
]

Converted = TypeVar("Converted")


class JsonIgnoreCondition(NamedNumber):
    NEVER = 0
    ALWAYS = 1
    WHEN_WRITING_DEFAULT = 2
    WHEN_WRITING_NULL = 3


class JsonNumberHandling(NamedFlags):
    STRICT = 0
    ALLOW_READING_FROM_STRING = 1
    WRITE_AS_STRING = 2
    ALLOW_NAMED_FLOATING_POINT_LITERALS = 4


class NamingPolicy:
    """camelCase, or with a separator its words in one case."""

    def __init__(self, separator: str = "", is_upper: bool = False) -> None:
        self._separator, self._is_upper = separator, is_upper

    def convert_name(self, name: str) -> str:
        cases = "".join("A" if c.isupper() else "a" if c.islower() else c for c in name)
        if not self._separator:
            first = re.match("A+?(?=A[^A ]|[^A]|$)", cases)
            return name[: first.end()].lower() + name[first.end() :] if first else name
        cuts = [found.start() for found in re.finditer(r"(?<=[a\d])(?=A)|(?<=A)(?=Aa)", cases)]
        parts = (name[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True))
        joined = self._separator.join(word for part in parts for word in part.split())
        return joined.upper() if self._is_upper else joined.lower()


CAMEL_CASE = NamingPolicy()
SNAKE_CASE = NamingPolicy("_")
SNAKE_CASE_UPPER = NamingPolicy("_", is_upper=True)
KEBAB_CASE = NamingPolicy("-")
KEBAB_CASE_UPPER = NamingPolicy("-", is_upper=True)


class FixedName(str):
    """A name that no naming policy changes."""


class Properties(dict[str, Any]):
    """An anonymous object. The options for properties apply to it, not those for dictionaries."""


class JsonMember(NamedTuple):
    """The value of a property, with what the value does not tell."""

    value: Any
    kind: Any = object
    omit: JsonIgnoreCondition | None = None
    is_field: bool = False
    is_read_only: bool = False
    # Its items are written as properties of their own.
    is_spread: bool = False


class JsonSubtypes(NamedTuple):
    """The subclasses that a base class admits, each with the tag that marks its JSON."""

    tags: dict[type, str | int | None]
    key: str = "$type"


class JsonConverter(Generic[Converted]):
    handle_null = False

    def handled_type(self) -> Any:
        raise NotImplementedError

    def handles(self, shape: TypeShape) -> bool:
        own = TypeShape.of(self.handled_type())
        return str(own) in (str(shape), str(shape._replace(is_optional=False)))

    def read(self, reader: JsonReader, kind: Any, options: "JsonOptions") -> Converted:
        raise NotImplementedError

    def write(self, writer: JsonWriter, value: Converted, options: "JsonOptions") -> None:
        raise NotImplementedError


class EnumsByName(JsonConverter[Any]):
    def __init__(
        self, naming: NamingPolicy | None = None, allows_numbers: bool = True, only: Any = Enum
    ) -> None:
        self._naming, self._allows_numbers, self._only = naming, allows_numbers, only
        self.names: dict[Enum, str] = {}

    def handles(self, shape: TypeShape) -> bool:
        self.names |= shape.extra(dict) or {}
        return shape.derives_from(TypeShape.of(self._only).origin)

    def text(self, value: Enum) -> str:
        parts = list(value) if isinstance(value, Flag) and "," in str(value) else [value]
        convert = self._naming.convert_name if self._naming else str
        return ", ".join(self.names.get(part) or convert(str(part)) for part in parts)

    def write(self, writer: JsonWriter, value: Enum, options: "JsonOptions") -> None:
        writer.value(value.value if str(value).lstrip("-").isdigit() else self.text(value))

    def read(self, reader: JsonReader, kind: Any, options: "JsonOptions") -> Any:
        is_number = reader.token is JsonTokenType.NUMBER
        return self.parse(str(reader.to(int)) if is_number else reader.to(str) or "", kind)

    def parse(self, text: str, kind: Any) -> Any:
        if self._allows_numbers and re.fullmatch("-?[0-9]+", text):
            return enum_member(kind, int(text))
        members = kind.__members__.values()
        known = {str(m).lower(): m.value for m in members if m not in self.names}
        known |= {self.text(member).lower(): member.value for member in members}
        number = 0
        for word in text.lower().split(","):
            if word.strip() not in known:
                raise JsonError
            number |= known[word.strip()]
        return enum_member(kind, number)


@dataclass
class JsonOptions(JsonStyle, JsonSyntax):
    naming: NamingPolicy | None = None
    key_naming: NamingPolicy | None = None
    ignore_case: bool = False
    omit: JsonIgnoreCondition = JsonIgnoreCondition.NEVER
    include_fields: bool = False
    skip_read_only: bool = False
    refuse_unknown: bool = False
    numbers: JsonNumberHandling = JsonNumberHandling.STRICT
    # "preserve" writes `$id` and `$ref`, and "cut" writes null where a cycle closes.
    references: str | None = None
    converters: list[JsonConverter[Any]] = field(default_factory=list)

    def copy(self, **changes: Any) -> "JsonOptions":
        return replace(self, **{"converters": list(self.converters), **changes})

    def spell(self, name: str) -> str:
        is_free = self.naming and not isinstance(name, FixedName)
        return self.naming.convert_name(name) if self.naming and is_free else name

    def converter_for(self, shape: TypeShape) -> JsonConverter[Any] | None:
        """A member's own comes first, then the options', then that of the type."""
        own = [extra for extra in shape.extras if isinstance(extra, JsonConverter)]
        candidates = (
            [*self.converters, *own] if "by type" in shape.extras else own + self.converters
        )
        return next((each for each in candidates if each.handles(shape)), None)


WEB_JSON = JsonOptions(
    naming=CAMEL_CASE, ignore_case=True, numbers=JsonNumberHandling.ALLOW_READING_FROM_STRING
)
