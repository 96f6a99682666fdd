import asyncio
import io
import sys
import uuid
from datetime import datetime
from typing import Annotated

from unsharp_support import (
    ArrayStream,
    Byte,
    ByteBuffer,
    Decimal96,
    Int16,
    Int64,
    InvalidOperationError,
    JsonCommentHandling,
    JsonElement,
    JsonIgnoreCondition,
    JsonOptions,
    JsonReader,
    JsonStyle,
    JsonSyntax,
    JsonTokenType,
    JsonValueKind,
    JsonWriter,
    ListCursor,
    Properties,
    Single,
    UInt32,
    UInt64,
    dump_json,
    error_message,
    format_date,
    format_double,
    load_json,
    nodes_equal,
    parse_json,
    run_with_deep_stack,
)


async def main() -> None:
    text = (
        '{"id": 4, "tags": ["a", "b"], "owner": {"name": "Ann", "pet": null}, '
        '"key": "AQI=",}'
    )
    lenient = JsonSyntax(trailing_commas=True, comments=JsonCommentHandling.SKIP)
    document = parse_json(text, lenient)
    root = document
    for prop in ListCursor(root.items()):
        print(f"{prop.name} {prop.value.kind} {prop.value} {prop.name == 'id'} {prop}")
    print("+".join(tag.to(str) or "" for tag in ListCursor(root["tags"].array())))
    if owner := root.get("owner"):
        print(f"{owner.raw} {len(owner.items())}")
    none = root.get("none")
    print(f"{bool(none)} {none.kind} {len(root['tags'].array())}")
    print(f"{root['key'].to(bytes)[1]} {root['tags'][1].to(str) == 'b'} {owner}")
    print(nodes_equal(root["id"], parse_json(dump_json(4.0))))
    print(
        f"{load_json(root['tags'], list[str])[0] or ''}"
        f"{load_json(parse_json(list('[8]'.encode())), Annotated[list[int], 'array'])[0]}"
    )
    print(parse_json(ArrayStream([55])))
    print(parse_json(ArrayStream([56])))
    try:
        root["none"]
    except KeyError as error:
        print(error_message(error))
    try:
        root["id"].to(str)
    except InvalidOperationError as error:
        print(error)
    print(
        f"{JsonValueKind.UNDEFINED} {JsonValueKind.OBJECT} {JsonValueKind.ARRAY} "
        f"{JsonValueKind.STRING} {JsonValueKind.NUMBER} {JsonValueKind.TRUE} "
        f"{JsonValueKind.FALSE} {JsonValueKind.NULL}"
    )
    print(
        f"{JsonTokenType.NONE} {JsonTokenType.START_OBJECT} {JsonTokenType.END_OBJECT} "
        f"{JsonTokenType.START_ARRAY} {JsonTokenType.END_ARRAY} "
        f"{JsonTokenType.PROPERTY_NAME} {JsonTokenType.COMMENT} {JsonTokenType.STRING} "
        f"{JsonTokenType.NUMBER} {JsonTokenType.TRUE} {JsonTokenType.FALSE} "
        f"{JsonTokenType.NULL}"
    )
    small = parse_json(
        '[7, "0f8fad5b-d9cb-469f-a165-70867728950e"]', JsonSyntax(max_depth=2)
    )
    items, properties = ListCursor(small.array()), ListCursor(owner.items())
    while items.advance() and properties.advance():
        print(f"{items.current} {properties.current.name}")
    found = small[1].try_to(uuid.UUID)
    identifier = uuid.UUID(int=0) if found is None else found
    print(
        f"{small[0].to(Byte)} {small[0].to(Int16)} {small[0].to(UInt32)} "
        f"{small[0].to(UInt64)} {found is not None} {identifier}"
    )
    JsonWriter(ByteBuffer()).flush()
    anonymous = Properties({"A": None})
    json_serializer_options = JsonOptions()
    json_serializer_options.omit = JsonIgnoreCondition(3)
    print(parse_json(dump_json(anonymous, json_serializer_options)))

    def tokens() -> None:
        reader = JsonReader(list('{"a": [1], "skip": {"x": 1}, "b": [true]}'.encode()))
        other = JsonReader(
            [91, 55, 44, 32, 47, 42, 32, 99, 32, 42, 47, 32, 34, 120, 34, 44, 93],
            JsonSyntax(
                comments=JsonCommentHandling.SKIP, trailing_commas=True, max_depth=2
            ),
        )
        value = other.read() and other.read()
        other_value = other.to(Byte)
        next_value = other.to(Int16)
        inner_value = other.to(UInt32)
        new_value = other.to(UInt64)
        flag = other.read()
        found = other.try_to(uuid.UUID)
        if found is None:
            uuid.UUID(int=0)
        print(
            f"{value} {other_value} {next_value} {inner_value} {new_value} {flag} "
            f"{found is not None}"
        )
        while reader.read():
            print(f"{reader.depth} {reader.token}")
            if reader.token != JsonTokenType.PROPERTY_NAME:
                continue
            if reader.to(str) == "skip":
                reader.skip()
            elif reader.to(str) == "b":
                print(reader.take())

    tokens()

    def copy(owner: JsonElement) -> None:
        values = (
            '["s", true, 1, 5000000000, 1.50, 0.1, 2.50, "2020-01-02T03:04:05", '
            '"2020-01-02T03:04:05+02:00", "0f8fad5b-d9cb-469f-a165-70867728950e"]'
        )
        values_json_element = parse_json(values)
        reader = JsonReader(list(values.encode()))
        stream = ByteBuffer()
        writer = JsonWriter(stream, JsonStyle(indented=False, escape=None))
        reader.read()
        writer.start("{}")
        reader.read()
        writer.member("String", reader.to(str))
        reader.read()
        writer.member("Boolean", reader.to(bool))
        reader.read()
        writer.member("Int32", reader.to(int))
        found = reader.try_to(int)
        read_int32 = 0 if found is None else found
        found_value = values_json_element[2].try_to(int)
        found_int32 = 0 if found_value is None else found_value
        print(
            f"{found is not None} {read_int32} {found_value is not None} {found_int32}"
        )
        reader.read()
        writer.member("Int64", reader.to(Int64))
        found = reader.try_to(Int64)
        read_int64 = 0 if found is None else found
        found_value = values_json_element[3].try_to(Int64)
        found_int64 = 0 if found_value is None else found_value
        print(
            f"{found is not None} {read_int64} {found_value is not None} {found_int64}"
        )
        reader.read()
        writer.member("Double", reader.to(float))
        found = reader.try_to(float)
        read_double = 0.0 if found is None else found
        found_value = values_json_element[4].try_to(float)
        found_double = 0.0 if found_value is None else found_value
        print(
            f"{found is not None} {format_double(read_double)} "
            f"{found_value is not None} {format_double(found_double)}"
        )
        reader.read()
        writer.member("Single", Single(reader.to(Single)))
        reader.read()
        writer.member("Decimal", reader.to(Decimal96))
        found = reader.try_to(Decimal96)
        read_decimal = Decimal96(0) if found is None else found
        found_value = values_json_element[6].try_to(Decimal96)
        found_decimal = Decimal96(0) if found_value is None else found_value
        print(
            f"{found is not None} {read_decimal:zf} {found_value is not None} "
            f"{found_decimal:zf}"
        )
        reader.read()
        writer.member("DateTime", reader.to(datetime))
        found = reader.try_to(datetime)
        read_date_time = datetime.min if found is None else found
        found_value = values_json_element[7].try_to(datetime)
        found_date_time = datetime.min if found_value is None else found_value
        print(
            f"{found is not None} {format_date(read_date_time)} "
            f"{found_value is not None} {format_date(found_date_time)}"
        )
        reader.read()
        writer.member("DateTimeOffset", reader.to(Annotated[datetime, "offset"]))
        reader.read()
        writer.member("Guid", reader.to(uuid.UUID))
        writer.start("[]", "again")
        writer.value(values_json_element[0].to(str))
        writer.value(values_json_element[1].to(bool))
        writer.value(values_json_element[2].to(int))
        writer.value(values_json_element[3].to(Int64))
        writer.value(values_json_element[4].to(float))
        writer.value(Single(values_json_element[5].to(Single)))
        writer.value(values_json_element[6].to(Decimal96))
        writer.value(values_json_element[7].to(datetime))
        writer.value(values_json_element[8].to(Annotated[datetime, "offset"]))
        writer.value(values_json_element[9].to(uuid.UUID))
        writer.value(None)
        writer.raw("1e3")
        writer.value(owner)
        writer.value(parse_json("[ ]"))
        writer.end("]")
        writer.start("{}", "more")
        json_property = next(iter(ListCursor(owner.items())))
        writer.member(json_property.name, json_property.value)
        writer.member("nothing", None)
        writer.member("bytes", bytes([251, 255]))
        writer.name("empty")
        writer.start("[]")
        writer.end("]")
        writer.end("}")
        writer.end("}")
        writer.flush()
        writer.flush()
        print(stream.getvalue().decode("utf-8", "replace"))

    copy(owner)
    print(list(ListCursor(root.items()))[-1])


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
