"""What a program that uses LINQ to XML needs before it is analyzed."""

from __future__ import annotations

from unsharp.library.areas import generating
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Method, Property
from unsharp.model.types import Type


def add_methods(program: Program) -> None:
    uses: list[bound.Call | bound.New] = [*program.nodes(bound.Call), *program.nodes(bound.New)]
    for use in uses:
        method = use.method if isinstance(use, bound.Call) else use.constructor
        if method and method.owner and method.owner.namespace == "System.Xml.Linq":
            program.serialized += [t for a in use.arguments for t in _written_types(a.value)]
    for access in reversed(program.nodes(bound.ConditionalAccess)):
        _shorten(program, access)


def _written_types(content: bound.Expr) -> list[Type]:
    """In `new XElement("day", DayOfWeek.Monday)`, the element gets the text of the enum."""
    value = bound.unconverted(content)
    if isinstance(value, bound.Collection):
        return [type_ for item in value.items for type_ in _written_types(item)]
    return [value.type, types.element_type(value.type) or value.type]


def _shorten(program: Program, access: bound.ConditionalAccess) -> None:
    """`book.Attribute("id")?.Value` is `book.get("id")`, and an element's is `text_of(...)`."""
    match access:
        case bound.ConditionalAccess(
            found, _, bound.PropertyAccess(bound.Placeholder(), Property("Value"))
        ) if types.is_named(found.type, "System.Xml.Linq.XElement", "System.Xml.Linq.XAttribute"):
            python, operands = "text_of({node})", {"node": found}
            match found:
                case bound.Call(bound.Expr() as element, Method("Attribute"), _, [name]):
                    python, operands = "{node}.get({name})", {"node": element, "name": name.value}
            text = types.NamedType(types.STRING.definition, annotated=True)
            short = generating.intrinsic(python, text, operands, keeps="")
            generating.put_in_place(program, access, short)
