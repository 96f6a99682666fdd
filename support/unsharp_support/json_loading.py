"""Objects from JSON. A class makes itself in `from_json_dict`."""

from collections import deque
from collections.abc import Callable
from decimal import Decimal
from enum import Enum
from typing import Any, NoReturn

from unsharp_support.errors import FormatError, InvalidOperationError, NotSupportedError
from unsharp_support.json_elements import (
    JsonElement,
    JsonReader,
    JsonValueKind,
    WrongTokenError,
    json_scalar,
    parse_json,
)
from unsharp_support.json_nodes import JsonNode, node_of
from unsharp_support.json_options import (
    EnumsByName,
    JsonConverter,
    JsonNumberHandling,
    JsonOptions,
    JsonSubtypes,
)
from unsharp_support.json_tokens import JsonError
from unsharp_support.type_shapes import TypeShape, enum_member, filled

__all__ = ["JsonFields", "load_json"]

_ABSENT: Any = object()
_FLOAT_NAMES = ("NaN", "Infinity", "-Infinity")


def load_json(source: Any, kind: Any, options: JsonOptions | None = None) -> Any:
    """`source` is text, UTF-8, a binary file or an element."""
    options = options or JsonOptions()
    root = source if isinstance(source, JsonElement) else parse_json(source, options, True)
    return JsonLoader(options).load(root, TypeShape.of(kind))


def _failure_at(element: JsonElement, error: JsonError, is_told: bool = True) -> JsonError:
    is_container = element.kind in (JsonValueKind.OBJECT, JsonValueKind.ARRAY)
    position = element.start + 1 if is_container and is_told else element.end
    error.locate(element.source, position, element.path, is_told)
    return error


class JsonLoader:
    def __init__(self, options: JsonOptions) -> None:
        self.options = options
        self.by_id: dict[str, Any] = {}
        # .NET blames a bad argument of a constructor on the class.
        self.blamed: dict[JsonElement | None, TypeShape] = {}

    def refuse(self, element: JsonElement, shape: TypeShape) -> NoReturn:
        blamed = self.blamed.get(element) or self.blamed.get(element.parent) or shape
        raise _failure_at(element, JsonError(f"The JSON value could not be converted to {blamed}."))

    def load(self, element: JsonElement, shape: TypeShape) -> Any:
        converter = self.options.converter_for(shape)
        is_null = element.kind is JsonValueKind.NULL
        takes_null = shape.zero is None and "struct" not in shape.extras or shape.is_optional
        if converter and not (is_null and takes_null and not converter.handle_null):
            return self._convert(converter, element, shape)
        if shape.origin is JsonElement and not (is_null and shape.is_optional):
            return element
        if is_null:
            return None if takes_null else self.refuse(element, shape)
        if shape.origin is object:
            return self.untyped(element)
        if shape.origin is JsonNode:
            return node_of(element)
        if hasattr(shape.origin, "from_json_dict") or shape.origin in (
            list,
            set,
            dict,
            deque,
            tuple,
        ):
            return self._composite(element, shape)
        value = self.scalar(element, shape)
        return self.refuse(element, shape) if value is None else value

    def untyped(self, element: JsonElement) -> Any:
        return element

    def scalar(self, element: JsonElement, shape: TypeShape) -> Any:
        if shape.derives_from(Enum):
            number = self.scalar(element, TypeShape(int)) if element.raw[0] != '"' else None
            return None if number is None else enum_member(shape.origin, number)
        is_number = shape.derives_from(int, float, Decimal) and shape.origin is not bool
        if is_number and element.kind is JsonValueKind.STRING:
            handling = shape.extra(JsonNumberHandling) or self.options.numbers
            is_allowed = JsonNumberHandling.ALLOW_READING_FROM_STRING in handling or (
                handling.value & 4 and element.text in _FLOAT_NAMES
            )
            is_bare = element.text == element.text.strip()
            return json_scalar(element.text, shape) if is_allowed and is_bare else None
        try:
            return element.try_to(shape)
        except InvalidOperationError:
            return None

    def _convert(
        self, converter: JsonConverter[Any], element: JsonElement, shape: TypeShape
    ) -> Any:
        reader = JsonReader(element.source, self.options, element.start)
        reader.read()
        try:
            return converter.read(reader, shape.origin, self.options)
        except JsonError as error:
            if error.args and "JsonException' was thrown" not in error.args[0]:
                raise error if error.path else _failure_at(element, error, False) from None
        except (WrongTokenError, FormatError) as error:
            if isinstance(error, FormatError) and "identified items" not in str(error):
                raise
        return self.refuse(element, shape)

    def _composite(self, element: JsonElement, shape: TypeShape) -> Any:
        is_object = element.kind is JsonValueKind.OBJECT
        is_listed = shape.origin in (list, set, deque)
        if is_object and self.options.references == "preserve":
            if reference := element.get("$ref"):
                return self.by_id[reference.text]
            if is_listed and (values := element.get("$values")):
                return self._fill(values, shape, element)
        if element.kind is not (JsonValueKind.ARRAY if is_listed else JsonValueKind.OBJECT):
            self.refuse(element, shape)
        if is_listed or shape.origin is dict:
            return self._fill(element, shape, element)
        if shape.origin is tuple:
            fields = JsonFields(self, element, shape)
            names = (
                ["Key", "Value"] if "pair" in shape.extras else [f"Item{n}" for n in range(1, 8)]
            )
            parts = zip(names, shape.arguments, strict=False)
            return tuple(fields.get(name, part, is_field=not shape.extras) for name, part in parts)
        return self._object(element, shape)

    def keep(self, element: JsonElement, value: Any) -> None:
        if element.kind is JsonValueKind.OBJECT and (identity := element.get("$id")):
            self.by_id[identity.text] = value

    def _fill(self, element: JsonElement, shape: TypeShape, holder: JsonElement) -> Any:
        made = shape.new_collection()
        self.keep(holder, made)
        for child in element.children:
            if shape.origin is not dict:
                add = made.add if shape.origin is set else made.append
                add(self.load(child, shape.argument(0)))
            elif not (self.options.references == "preserve" and child.key == "$id"):
                made[self._key(child, shape.argument(0))] = self.load(child, shape.argument(1))
        return made

    def _key(self, child: JsonElement, shape: TypeShape) -> Any:
        text = str(child.key)
        if shape.derives_from(Enum):
            converter = self.options.converter_for(shape)
            by_name = converter if isinstance(converter, EnumsByName) else EnumsByName()
            return by_name.parse(text, shape.origin)
        key = text.lower() == "true" if shape.origin is bool else json_scalar(text, shape)
        return self.refuse(child, shape) if key is None else key

    def _object(self, element: JsonElement, shape: TypeShape) -> Any:
        tag_key = None
        if "json_subtypes" in vars(shape.origin):
            subtypes: JsonSubtypes = shape.origin.json_subtypes(None)
            if tag := element.get(tag_key := subtypes.key):
                found = [kind for kind, own in subtypes.tags.items() if str(own) == tag.text]
                if not found:
                    message = f"Read unrecognized type discriminator id '{tag.text}'."
                    raise _failure_at(tag, JsonError(message))
                shape = TypeShape(found[0])
        fields = JsonFields(self, element, shape)
        fields.asked.add(tag_key)
        made = shape.origin.from_json_dict(*shape.extra(tuple) or (), fields)
        for name in fields.unasked if self.options.refuse_unknown else ():
            message = f"The JSON property '{name}' could not be mapped to any .NET member"
            error = JsonError(f"{message} contained in type '{shape}'.")
            raise _failure_at(element[name], error, False)
        return made


class JsonFields:
    """The properties of one JSON object, by the names that the class has for them."""

    def __init__(self, loader: JsonLoader, element: JsonElement, shape: TypeShape) -> None:
        self._loader, self._element, self._shape = loader, element, shape
        self._fold: Callable[[str], str] = str.upper if loader.options.ignore_case else str
        self._values = {self._fold(str(child.key)): child for child in element.children}
        self.asked: set[str | int | None] = set()

    def _find(self, name: str) -> JsonElement | None:
        found = self._values.get(self._fold(self._loader.options.spell(name)))
        self.asked.add(found.key if found else None)
        return found

    @property
    def unasked(self) -> list[str]:
        return [str(child.key) for child in self._element.children if child.key not in self.asked]

    def __contains__(self, name: str) -> bool:
        return self._find(name) is not None

    def has_field(self, name: str) -> bool:
        return self._loader.options.include_fields and name in self

    def get(self, name: str, kind: Any, default: Any = _ABSENT, is_field: bool = False) -> Any:
        shape = kind if isinstance(kind, TypeShape) else TypeShape.of(kind, self._shape.scope)
        if name == "*":
            return self._rest(shape.argument(1))
        if found := (not is_field or self.has_field(name)) and self._find(name):
            return self._loader.load(found, shape)
        return shape.zero if default is _ABSENT else default

    def fill(self, name: str, kind: Any, collection: Any) -> Any:
        """Add the items to those that the member already has."""
        return filled(collection, self.get(name, kind))

    def argument(self, name: str, kind: Any, default: Any = _ABSENT) -> Any:
        if found := self._find(name):
            self._loader.blamed[found] = self._shape
        return self.get(name, kind, default)

    def has_rest(self, _: str) -> bool:
        return bool(self.unasked)

    def _rest(self, shape: TypeShape) -> dict[str, Any] | None:
        """The properties that nothing has asked for."""
        rest = {name: self._loader.load(self._element[name], shape) for name in self.unasked}
        self.asked.update(rest)
        return rest or None

    def require(self, *names: str) -> None:
        spell = self._loader.options.spell
        if missing := ", ".join(f"'{spell(name)}'" for name in names if name not in self):
            message = f"JSON deserialization for type '{self._shape}' was missing required"
            error = JsonError(f"{message} properties including: {missing}.")
            raise _failure_at(self._element, error, False)

    def keep(self, made: object) -> None:
        """For the references to it, which may come from its own properties."""
        self._loader.keep(self._element, made)

    def refuse(self, reason: str) -> NoReturn:
        """`reason` is "abstract", "constructor" or "parameter"."""
        if reason == "parameter":
            raise InvalidOperationError(
                f"Each parameter in the deserialization constructor on type '{self._shape}' must"
                " bind to an object property or field on deserialization. Each parameter name and"
                " type must match with a property or field on the object. Fields are only"
                " considered when 'JsonSerializerOptions.IncludeFields' is enabled. The name match"
                " can be case-insensitive."
            )
        what = (
            "types without a parameterless constructor, a singular parameterized constructor, or a"
            " parameterized constructor annotated with 'JsonConstructorAttribute'"
        )
        what = "interface or abstract types" if reason == "abstract" else what
        error = JsonError(f"Deserialization of {what} is not supported. Type '{self._shape}'.")
        raise NotSupportedError(str(_failure_at(self._element, error)))
