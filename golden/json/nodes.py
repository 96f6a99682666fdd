import io
import sys
import uuid
from datetime import datetime
from typing import Annotated, Any

from unsharp_support import (
    ArrayStream,
    ByteBuffer,
    Decimal96,
    Int64,
    InvalidOperationError,
    JsonOptions,
    JsonValue,
    JsonWriter,
    Single,
    add_property,
    checked_receiver,
    checked_sum,
    clone_node,
    dump_json,
    float32,
    format_date,
    format_double,
    format_single,
    int32,
    json_array,
    json_item,
    json_leaf,
    json_object,
    json_value,
    load_json,
    node_json,
    node_kind,
    node_text,
    nodes_equal,
    parse_json_node,
    plain_text,
    to_text,
    try_json_value,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

root = parse_json_node(
    '{"name": "Ann", "age": 30, "price": 1.50, "tags": ["a", "b"], '
    '"home": {"zip": null}}'
)
json_node = root.get("name")
other_json_node = json_item(root.get("tags"), 1)
next_json_node = root.get("none")
print(
    f"{'' if json_node is None else node_text(json_node)} "
    f"{int32(json_value(root.get('age'), int) + 1)} "
    f"{'' if other_json_node is None else node_text(other_json_node)} "
    f"[{'' if next_json_node is None else node_text(next_json_node)}] "
    f"{node_kind(root.get('price'))}"
)
root["age"] = 31
root.get("home")["city"] = "Oslo"
json_node = root.get("tags")
json_item(json_node, 0)
json_node[0] = True
json_array(root.get("tags")).append("c")
json_object(root).pop("name", None)
print(node_json(root))
json_node = root.get("home")
print("" if json_node is None else node_text(json_node))
for name, value in json_object(root).items():
    print(
        f"{name}: {(node_json(value) or '') if value is not None else ''} "
        f"{isinstance(value, list)} {isinstance(value, JsonValue)}"
    )

made: dict[str, Any] = {
    "long": 5000000000,
    "double": 2.5,
    "float": Single(float32(0.1)),
    "decimal": Decimal96("1.10"),
    "flag": False,
    "day": datetime(2020, 1, 2),
    "id": uuid.UUID(int=0),
    "list": [1, "two", None],
    "a": None,
    "b": True,
    "c": 1.5,
}
add_property(made, "text", "t")
print(node_json(made, JsonOptions(indented=True)))
print(
    f"{json_value(made.get('long'), Int64)} "
    f"{format_double(json_value(made.get('double'), float))} "
    f"{format_single(json_value(made.get('float'), Single))} "
    f"{json_value(made.get('decimal'), Decimal96):zf} "
    f"{json_value(made.get('flag'), bool)}"
)
json_node = made.get("text")
other_json_node = made.get("a")
next_json_node = made.get("b")
inner_json_node = made.get("c")
print(
    f"{format_date(json_value(made.get('day'), datetime), 'd')} "
    f"{json_value(made.get('id'), uuid.UUID)} "
    f"{(None if json_node is None else json_value(json_node, str)) or ''} "
    f"{json_value(root.get('age'), int)} "
    f"{plain_text(None if other_json_node is None else json_value(other_json_node, int))} "
    f"{plain_text(None if next_json_node is None else json_value(next_json_node, bool))} "
    f"{plain_text(None if inner_json_node is None else json_value(inner_json_node, float))}"
)
text = made.get("text")
print(
    f"{len(made)} {'a' in made} {'text' in made} {node_text(checked_receiver(text))} "
    f"{made.pop('a', ...) is not ...}"
)
found = try_json_value(json_leaf(root.get("price")), int)
whole = 0 if found is None else found
print(f"{found is not None} {whole} {nodes_equal(made, clone_node(made))}")

numbers = [1, 2]
three = 3
numbers.append(three)
json_item([*numbers, None], 0)
numbers.insert(0, 9)
json_item(numbers, 1)
del numbers[1]
print(
    f"{len(numbers)} {checked_sum([json_value(item, int) for item in numbers])} "
    f"{load_json(dump_json(numbers), Annotated[list[int], 'array'])[0]} "
    f"{node_text(True)} {node_text(0.5)}"
)
numbers.clear()
made.clear()
json_node = parse_json_node(dump_json({"A": 1})).get("A")
print(
    f"{node_text(numbers)} {node_text(made)} "
    f"{'' if json_node is None else node_text(json_node)}"
)
try:
    json_value(json_object(root).get("price"), str)
except InvalidOperationError as error:
    print(error)

late = dict({"a": 1, "b": Decimal96("2.0"), "c": None}.items())
mixed: list[Any] = [1, Decimal96(2), datetime(2020, 1, 2), None]
json_node = late.get("a")
other_text = plain_text(None if json_node is None else json_value(json_node, Int64))
json_node = late.get("b")
next_text = to_text(None if json_node is None else json_value(json_node, Decimal96))
json_node = late.get("c")
inner_text = to_text(None if json_node is None else json_value(json_node, datetime))
is_new = "a" not in late
late.setdefault("a", 5)
item = json_item(mixed, 0)
found = [index for index, each in enumerate(mixed) if each is item]
if found:
    del mixed[found[0]]
flag = len(found) > 0
count = len(mixed)
mixed[:] = [node for node in mixed if node is not None]
print(f"{other_text} {next_text} {inner_text} {is_new} {flag} {count - len(mixed)}")
data = ByteBuffer()
with JsonWriter(data) as writer:
    writer.value(mixed)
print(node_json(parse_json_node(ArrayStream(list(data.getvalue())))))
