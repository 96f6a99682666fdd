"""Objects as JSON. A class says what it has in `to_json_dict`."""

import math
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from enum import Enum
from typing import Any

from unsharp_support.boxes import Single
from unsharp_support.errors import NotSupportedError
from unsharp_support.json_elements import JsonElement
from unsharp_support.json_options import (
    EnumsByName,
    JsonIgnoreCondition,
    JsonMember,
    JsonNumberHandling,
    JsonOptions,
    JsonSubtypes,
    Properties,
)
from unsharp_support.json_tokens import JsonError
from unsharp_support.json_writer import JsonWriter, scalar_text
from unsharp_support.type_shapes import TypeShape

__all__ = ["dump_json", "write_json"]

# A name, a value and its shape.
JsonEntry = tuple[str, Any, TypeShape]


def dump_json(value: Any, options: JsonOptions | None = None, kind: Any = object) -> str:
    """`kind` is the declared type, where that matters: `Single`, `bytes`, or a base class."""
    writer = JsonWriter(None, options)
    write_json(writer, value, options, kind)
    return writer.text


def write_json(
    writer: JsonWriter, value: Any, options: JsonOptions | None = None, kind: Any = object
) -> None:
    JsonDumper(writer, options or JsonOptions()).write(value, TypeShape.of(kind))
    writer.flush()


def _shape_of_value(value: Any, declared: TypeShape) -> TypeShape:
    if declared.origin is not object:
        return declared
    if isinstance(value, datetime):
        return TypeShape(datetime, extras=("offset",) if value.tzinfo else ())
    return declared._replace(origin=type(value))


class JsonDumper:
    def __init__(self, writer: JsonWriter, options: JsonOptions) -> None:
        self.writer, self.options = writer, options
        self._names: list[str] = []
        self._open: set[int] = set()
        # By identity. The values are kept, so that no other can take over an identity.
        self._numbered: dict[int, tuple[str, object]] = {}

    def write(self, value: Any, declared: TypeShape) -> None:
        shape = _shape_of_value(value, declared)
        converter = self.options.converter_for(shape)
        if converter and (value is not None or converter.handle_null):
            converter.write(self.writer, value, self.options)
        elif value is None or isinstance(value, str | bool | JsonElement):
            self.writer.value(value)
        elif isinstance(value, Enum):
            self.writer.value(value.value)
        elif isinstance(value, int | float | Decimal):
            self.number(Single(value) if shape.origin is Single else value, shape)
        elif shape.derives_from(bytes, bytearray):
            self.writer.value(bytes(value))
        elif hasattr(shape.origin, "to_json_dict") or isinstance(value, Iterable):
            self._composite(value, shape)
        else:
            self.writer.value({} if type(value) is object else value)

    def number(self, value: float | Decimal, shape: TypeShape) -> None:
        handling = shape.extra(JsonNumberHandling) or self.options.numbers
        may_name = JsonNumberHandling.ALLOW_NAMED_FLOATING_POINT_LITERALS in handling
        is_named = may_name and not math.isfinite(value)
        is_text = is_named or JsonNumberHandling.WRITE_AS_STRING in handling
        self.writer.value(scalar_text(value) if is_text else value)

    def _composite(self, value: Any, shape: TypeShape) -> None:
        options, writer = self.options, self.writer
        if options.references == "cut" and id(value) in self._open:
            return writer.value(None)
        if id(value) in self._numbered:
            return writer.value({"$ref": self._numbered[id(value)][0]})
        identity: list[JsonEntry] = []
        is_struct = isinstance(value, tuple) or not {"array", "struct"}.isdisjoint(shape.extras)
        if options.references == "preserve" and not is_struct:
            self._numbered[id(value)] = str(len(self._numbered) + 1), value
            identity.append(("$id", self._numbered[id(value)][0], TypeShape()))
        self._open.add(id(value))
        entries = self._entries(value, shape)
        if entries is None and not identity:
            self._items(value, shape)
        else:
            writer.start("{}")
            self._members([*identity, *(entries or ())])
            if entries is None:
                writer.name("$values")
                self._items(value, shape)
            writer.end("}")
        self._open.discard(id(value))
        return None

    def _members(self, entries: Iterable[JsonEntry]) -> None:
        for name, value, shape in entries:
            self._names.append(name)
            if value is not None:
                self._check_depth()
            self.writer.name(name)
            self.write(value, shape)
            self._names.pop()

    def _items(self, items: Any, shape: TypeShape) -> None:
        self.writer.start("[]")
        for item in reversed(items) if "stack" in shape.extras else items:
            self._check_depth()
            self.write(item, shape.argument(0))
        self.writer.end("]")

    def _check_depth(self) -> None:
        if self.writer.depth >= (limit := self.options.max_depth or 64):
            raise JsonError(
                "A possible object cycle was detected. This can either be due to a cycle or if the"
                f" object depth is larger than the maximum allowed depth of {limit}. Consider using"
                " ReferenceHandler.Preserve on JsonSerializerOptions to support cycles."
                f" Path: {'.'.join(['$', *self._names])}."
            )

    def _entries(self, value: Any, shape: TypeShape) -> list[JsonEntry] | None:
        """None for what is written as an array."""
        if hasattr(shape.origin, "to_json_dict"):
            tag, shape = self._subtype(value, shape)
            return [*tag, *self._properties(shape.origin.to_json_dict(value), shape)]
        if isinstance(value, Properties):
            return list(self._properties(value, shape))
        if isinstance(value, Mapping):
            keys = shape.argument(0)
            return [(self._key(key, keys), item, shape.argument(1)) for key, item in value.items()]
        if not isinstance(value, tuple):
            return None
        names = ["Key", "Value"] if "pair" in shape.extras else []
        names = names or [f"Item{number + 1}" for number in range(len(value))]
        is_shown = shape.extras or self.options.include_fields
        parts = enumerate(zip(names, value, strict=True)) if is_shown else ()
        return [(self.options.spell(name), part, shape.argument(n)) for n, (name, part) in parts]

    def _subtype(self, value: Any, shape: TypeShape) -> tuple[list[JsonEntry], TypeShape]:
        if "json_subtypes" not in vars(shape.origin):
            return [], shape
        subtypes: JsonSubtypes = shape.origin.json_subtypes(None)
        if type(value) not in (shape.origin, *subtypes.tags):
            raise NotSupportedError(
                f"Runtime type '{TypeShape(type(value))}' is not supported by polymorphic type"
                f" '{shape}'. Path: {'.'.join(['$', *self._names])}."
            )
        tag = subtypes.tags.get(type(value))
        return [] if tag is None else [(subtypes.key, tag, TypeShape())], TypeShape(type(value))

    def _key(self, key: Any, shape: TypeShape) -> str:
        by_name = self.options.converter_for(_shape_of_value(key, shape))
        if isinstance(by_name, EnumsByName):
            key = by_name.text(key)
        text = str(key) if isinstance(key, str | Enum) else scalar_text(key)
        return self.options.key_naming.convert_name(text) if self.options.key_naming else text

    def _properties(self, members: Mapping[str, Any], owner: TypeShape) -> Iterator[JsonEntry]:
        options = self.options
        for name, given in members.items():
            member = given if isinstance(given, JsonMember) else JsonMember(given)
            value, shape = member.value, TypeShape.of(member.kind, owner.scope)
            is_collection = isinstance(value, Iterable) and not isinstance(value, str | Properties)
            if member.is_spread:
                yield from ((key, item, TypeShape()) for key, item in (value or {}).items())
            elif not (
                (member.is_field and not options.include_fields)
                or (member.is_read_only and options.skip_read_only and not is_collection)
                or self._is_omitted(
                    value, shape, options.omit if member.omit is None else member.omit
                )
            ):
                yield options.spell(name), value, shape

    def _is_omitted(self, value: Any, shape: TypeShape, condition: JsonIgnoreCondition) -> bool:
        if value is None or (self.options.references == "cut" and id(value) in self._open):
            return condition is not JsonIgnoreCondition.NEVER
        if condition is not JsonIgnoreCondition.WHEN_WRITING_DEFAULT:
            return False
        return bool(value == _shape_of_value(value, shape).zero)
