"""JSON that can change: a `dict`, a `list`, None, a plain value, or a parsed one."""

from abc import ABCMeta
from decimal import Decimal
from typing import Any

from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError, InvalidOperationError
from unsharp_support.json_elements import JsonElement, JsonSyntax, JsonValueKind, parse_json
from unsharp_support.json_writer import JsonStyle, JsonWriter
from unsharp_support.type_shapes import TypeShape, bare_class

__all__ = [
    "JsonNode",
    "JsonValue",
    "add_property",
    "clone_node",
    "json_array",
    "json_item",
    "json_leaf",
    "json_object",
    "json_value",
    "node_json",
    "node_kind",
    "node_text",
    "nodes_equal",
    "parse_json_node",
    "try_json_value",
]


class _NodeTest(ABCMeta):
    def __instancecheck__(cls, value: object) -> bool:
        return value is not None and (cls is JsonNode or not isinstance(value, dict | list))


class JsonNode(metaclass=_NodeTest):
    """Only to test for: no value has this class."""


class JsonValue(JsonNode):
    """Any node but an object or an array."""


def node_of(element: JsonElement) -> Any:
    match element.kind:
        case JsonValueKind.OBJECT:
            return {name: node_of(value) for name, value in element.items()}
        case JsonValueKind.ARRAY:
            return [node_of(item) for item in element.children]
    return None if element.kind is JsonValueKind.NULL else element


def parse_json_node(source: Any, syntax: JsonSyntax | None = None) -> Any:
    return node_of(parse_json(source, syntax))


def _node_as(node: Any, kind: Any, name: str) -> Any:
    if node is None:
        raise AttributeError("'NoneType' object is no JSON node")
    if not isinstance(node, kind):
        raise InvalidOperationError(f"The node must be of type '{name}'.")
    return node


def json_object(node: Any) -> Any:
    return _node_as(node, dict, "JsonObject")


def json_array(node: Any) -> Any:
    return _node_as(node, list, "JsonArray")


def json_leaf(node: Any) -> Any:
    return _node_as(node, JsonValue, "JsonValue")


def json_item(node: Any, index: int) -> Any:
    items = list(node.values()) if isinstance(node, dict) else json_array(node)
    if not 0 <= index < len(items):
        raise ArgumentOutOfRangeError(
            "Index was out of range. Must be non-negative and less than the size of the"
            " collection. (Parameter 'index')"
        )
    return items[index]


def add_property(node: dict[str, Any], name: str, value: Any) -> None:
    if name in node:
        raise ArgumentError(
            f"An item with the same key has already been added. Key: {name} (Parameter 'key')"
        )
    node[name] = value


def try_json_value(node: Any, kind: Any) -> Any:
    shape = TypeShape.of(kind)
    if shape.origin is object or (shape.origin is JsonElement and isinstance(node, JsonElement)):
        return node
    if not isinstance(node, JsonElement):
        is_alike = isinstance(node, bare_class(shape.origin))
        return node if is_alike and isinstance(node, bool) == (shape.origin is bool) else None
    try:
        return node.try_to(shape)
    except InvalidOperationError:
        return None


def json_value(node: Any, kind: Any) -> Any:
    value = try_json_value(json_leaf(node), kind)
    if value is None:
        is_parsed = isinstance(node, JsonElement)
        what = f"An element of type '{node.kind!s}'" if is_parsed else ""
        what = what or f"A value of type '{TypeShape(type(node))}'"
        raise InvalidOperationError(f"{what} cannot be converted to a '{TypeShape.of(kind)}'.")
    return value


def node_json(node: Any, style: JsonStyle | None = None) -> str:
    writer = JsonWriter(None, style)
    writer.value(_node_as(node, JsonNode, "JsonNode"))
    return writer.text


def node_text(node: Any) -> str:
    """A string without its quotes, and anything else indented."""
    if isinstance(node, JsonElement):
        return node.text
    return node if isinstance(node, str) else node_json(node, JsonStyle(indented=True))


def node_kind(node: Any) -> JsonValueKind:
    if isinstance(node, dict | list):
        return JsonValueKind.OBJECT if isinstance(node, dict) else JsonValueKind.ARRAY
    return parse_json(node_json(node)).kind


def clone_node(node: Any) -> Any:
    if isinstance(node, dict):
        return {name: clone_node(value) for name, value in node.items()}
    return [clone_node(item) for item in node] if isinstance(node, list) else node


def _comparable_node(node: Any) -> Any:
    if isinstance(node, dict):
        return {name: _comparable_node(value) for name, value in node.items()}
    if isinstance(node, list) or node is None:
        return node and [_comparable_node(item) for item in node]
    element = parse_json(node_json(node))
    if element.kind in (JsonValueKind.OBJECT, JsonValueKind.ARRAY, JsonValueKind.NULL):
        return _comparable_node(node_of(element))
    is_number = element.kind is JsonValueKind.NUMBER
    return element.kind, Decimal(element.raw) if is_number else element.text


def nodes_equal(first: Any, second: Any) -> bool:
    return bool(_comparable_node(first) == _comparable_node(second))
