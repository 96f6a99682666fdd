"""What the rules of many collection members do with their operands."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import Kind, collection_kind, item_type, library_name
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.reification.boxes import is_untyped_collection
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import containers, copies, defaults, exceptions, held
from unsharp.model import bound
from unsharp.model.catalog import Translation
from unsharp.model.types import OBJECT, Type

INVALID_OPERATION = "System.InvalidOperationException"
BAD_ARGUMENT = "System.ArgumentException"
OUT_OF_RANGE = "System.ArgumentOutOfRangeException"


def is_checked(call: LibraryCall, *errors: str) -> bool:
    """Whether the program may count on one of these exceptions."""
    return not exceptions.may_skip_check(call.ctx, call.node, *errors)


def may_be_empty(call: LibraryCall, name: str = "self") -> bool:
    """For Python that raises on an empty collection: whether .NET's own exception is needed."""
    if exceptions.may_leave_to_python(call.ctx, call.node, INVALID_OPERATION, OUT_OF_RANGE):
        return False
    return not is_filled(call, name)


def is_filled(call: LibraryCall, name: str = "self") -> bool:
    return call.ctx.fact(Ranges).is_filled(call.argument(name))


def holds_part(call: LibraryCall, start: str, count: str, items: str = "self") -> bool:
    """Whether two of the arguments, where they are given, are proved to mark out a part."""
    marks = (call.arguments.get(name, 0) for name in (start, count))
    return items in call and call.ctx.fact(Ranges).holds_part(call.argument(items), *marks)


def attempt(test: str, success: str, failure: str = "", flag: str = "found") -> str:
    """The template of a method that acts if it can, and says whether it did."""
    return f"{flag} = {test}\nif {flag}: {success}\nelse: {failure or 'pass'}\n{flag}"


def own_item(call: LibraryCall) -> Type:
    return item_type(call.type_of("self"))


def optional(call: LibraryCall, name: str) -> bound.Expr | None:
    return call.arguments.get(name)


def keep(call: LibraryCall, *names: str) -> None:
    """These arguments are stored, so a struct among them may need a copy."""
    for name in names:
        call.bind(name, copies.stored_value(call.ctx, call.arguments[name]))


def keeping(template: str, *names: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        keep(call, *names)
        return template

    return rule


def kept_items(call: LibraryCall, name: str) -> core.Expr:
    """The items of an argument, to be stored in another collection."""
    items = interface.iterable(call.ctx, call.arguments[name])
    items = containers.copied(call.ctx, items, item_type(call.type_of(name)))
    if is_untyped_collection(call.arguments[name].type) and name != "self":
        return held.each_boxed(call.ctx, items, call.type_of(name))
    return items


def copier(call: LibraryCall, type_: Type) -> core.Expr:
    """For a template: the function that copies a struct."""
    item = build.temporary("item")
    return build.lambda_([item], copies.copied(call.ctx, core.Name(item.variable), type_))


def with_items(template: str, name: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        call.bind(name, kept_items(call, name))
        return template

    return rule


def bind_default(call: LibraryCall, type_: Type | None = None) -> None:
    """`{default}` is the default value of a type, or else of the result."""
    call.bind("default", defaults.default_value(call.ctx, type_ or call.node.type))


def with_default(template: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        bind_default(call)
        return template

    return rule


def on_first_argument(python: Translation) -> Translation:
    """For a static method: its first argument is the `self` of the translation."""

    def rule(call: LibraryCall) -> core.Expr:
        first = next(iter(call.arguments))
        call.arguments = {"self" if n == first else n: v for n, v in call.arguments.items()}
        return call.translate(python)

    return rule


def part(call: LibraryCall, start: str, count: str, items: str = "self") -> str:
    """The template of so many items from a position. Without the arguments, of all items."""
    if start not in call:
        return f"{{{items}}}[:]"
    is_inside = count in call and holds_part(call, start, count, items)
    is_all_out_of_range = call.member.name == "Fill" or "Immutable" in library_name(call.owner)
    if is_all_out_of_range and not is_inside and is_checked(call, OUT_OF_RANGE):
        return f"{{{items}}}[checked_slice({{{items}}}, {{{start}}}, {{{start}}} + {{{count}}})]"
    if not is_inside and is_checked(call, BAD_ARGUMENT, OUT_OF_RANGE):
        check = "checked_cells" if call.member.name == "Clear" else "checked_part"
        return f"{{{items}}}[{check}({{{items}}}, {{{start}}}, {{{count}}})]"
    if call.constant(start) == 0:
        return f"{{{items}}}[:{{{count}}}]"
    return f"{{{items}}}[{{{start}}}:{{{start}}} + {{{count}}}]"


def position(call: LibraryCall, name: str = "index") -> str:
    """The template of an index into a sized `self`, which Python must not count from the end."""
    check = interface.position_check(
        call.ctx, call.node, call.arguments["self"], call.arguments[name]
    )
    return f"list_index({{self}}, {{{name}}})" if check else f"{{{name}}}"


def at_position(template: str) -> Translation:
    """For a template whose `{index}` must be that of an item."""
    return lambda call: template.replace("{index}", position(call))


def create(call: LibraryCall) -> core.Expr:
    """The rule of a constructor that may have items, a capacity and a comparer."""
    options = ("capacity", "comparer", "concurrencyLevel")
    name = next((name for name in call.arguments if name not in options), None)
    items = kept_items(call, name) if name else None
    if items and name and _may_repeat_keys(call, name):
        return from_pairs(call, items)
    made = containers.create(call.ctx, call.node, items, optional(call, "comparer"))
    if "capacity" not in call:
        return made
    call.arguments = {"capacity": call.arguments["capacity"]}
    check = count(call, "capacity")
    return call.fill("{made}" if check == "{capacity}" else f"{check}\n{{made}}", made=made)


def _may_repeat_keys(call: LibraryCall, source: str) -> bool:
    is_distinct = collection_kind(call.type_of(source)) is Kind.DICT and "comparer" not in call
    return collection_kind(call.node.type) is Kind.DICT and not is_distinct


def from_pairs(call: LibraryCall, pairs: core.Expr) -> core.Expr:
    """A new dictionary, which refuses a key that comes twice."""
    comparer = optional(call, "comparer")
    if not is_checked(call, BAD_ARGUMENT, "System.ArgumentNullException"):
        return containers.create(call.ctx, call.node, pairs, comparer)
    empty = containers.create(call.ctx, call.node, None, comparer)
    return build.call("to_dict", pairs, *([] if isinstance(empty, core.Display) else [empty]))


def count(call: LibraryCall, name: str = "count") -> str:
    """The template of an argument that must not be negative."""
    if interface.is_never_negative(call.ctx, call.argument(name)) or not is_checked(
        call, OUT_OF_RANGE
    ):
        return f"{{{name}}}"
    return "checked_count({count})" if name == "count" else f'checked_count({{{name}}}, "{name}")'


def read_only(call: LibraryCall) -> core.Expr:
    return interface.read_only(call.ctx, call.node, call.value(next(iter(call.arguments))))


def length(call: LibraryCall) -> core.Expr:
    return interface.length(call.ctx, call.arguments["self"])


def to_array(call: LibraryCall) -> core.Expr:
    return containers.create(call.ctx, call.node, kept_items(call, "self"))


def copy_to(call: LibraryCall) -> str:
    """Copy all items into `array`, from `arrayIndex` on."""
    call.bind("self", containers.listed(kept_items(call, "self")))
    start = "{arrayIndex}" if "arrayIndex" in call else "0"
    ranges = call.ctx.fact(Ranges)
    marks = call.arguments.get("arrayIndex", 0), ranges.size(call.argument("self"))
    is_inside = ranges.holds_part(call.argument("array"), *marks)
    if not is_inside and is_checked(call, BAD_ARGUMENT, OUT_OF_RANGE):
        if (
            library_name(call.owner) in ("Queue", "Stack", "LinkedList")
            and own_item(call) != OBJECT
        ):
            start = f"checked_slice({{array}}, {start}).start"
        return f"{{array}}[checked_part({{array}}, {start}, len({{self}}))] = {{self}}"
    if start == "0" or call.constant("arrayIndex") == 0:
        return "{array}[:len({self})] = {self}"
    return "{array}[{arrayIndex}:{arrayIndex} + len({self})] = {self}"
