"""An enum as the plainest of Python's enum classes that can do what the program does with it."""

from __future__ import annotations

from collections import defaultdict
from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import identifier, upper_case
from unsharp.core.templates import py
from unsharp.flow.reification.observations import Observations
from unsharp.lowering.context import Context
from unsharp.lowering.plans import docstrings, generated, layout
from unsharp.model import bound, types
from unsharp.model.symbols import Field, Member, TypeDefinition

_OF_PYTHONS_ENUM = ("name", "value", "mro")


class EnumNeeds:
    def __init__(self, ctx: Context) -> None:
        self.ordered: set[TypeDefinition] = set()
        # Those whose values may have no name.
        self.open: set[TypeDefinition] = set()
        self.names: dict[TypeDefinition, dict[Member, str]] = {}


def is_flags(definition: TypeDefinition) -> bool:
    return "Flags" in definition.attributes


def fields_of(definition: TypeDefinition) -> list[Field]:
    """In the order of their declaration. Of an enum of .NET, the translated ones."""
    members = definition.members
    if definition.table:
        names = (entry.signature.partition("=")[0].strip() for entry in definition.table.entries)
        members = [member for name in names for member in definition.named(name)]
    return [member for member in members if isinstance(member, Field)]


def member_names(ctx: Context, definition: TypeDefinition) -> dict[Member, str]:
    """In capitals, unless they are printed and the C# could not be spelled from them again."""
    known = ctx.plan(EnumNeeds).names
    if definition not in known:
        members = fields_of(definition)
        names = [identifier(upper_case(member.name)) for member in members]
        is_printed = definition.is_library or definition in ctx.fact(Observations).printed
        is_lossy = len(set(names)) < len(names) or (is_printed and not _respelling(members, names))
        if ctx.options.keep_names or is_lossy:
            names = [identifier(member.name) for member in members]
        known[definition] = dict(zip(members, map(_allowed, names), strict=True))
    return known[definition]


def _allowed(name: str) -> str:
    """Python's enums reserve a few names, and those with underscores at both ends."""
    if name in _OF_PYTHONS_ENUM:
        return f"{name}_"
    return f"V{name}" if name.startswith("__") or name[0] == name[-1] == "_" else name


def _respelling(members: list[Field], names: list[str]) -> str | None:
    """A template that turns the Python name `{name}` into the C# one."""
    ways = {
        "{name}": names,
        "{name}.title()": [name.title() for name in names],
        '{name}.title().replace("_", "")': [name.title().replace("_", "") for name in names],
        "{name}.lower()": [name.lower() for name in names],
        '{name}.removesuffix("_")': [name.removesuffix("_") for name in names],
        '{name}.removeprefix("V")': [name.removeprefix("V") for name in names],
    }
    wanted = [member.name for member in members]
    return next((template for template, results in ways.items() if results == wanted), None)


def lower_enum(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    names = member_names(ctx, definition)
    earlier: dict[Member, core.Variable] = {}
    body: list[core.Stmt] = []
    is_printed = definition in ctx.fact(Observations).printed
    swaps = later_names(definition) if is_printed and is_flags(definition) else {}
    swaps |= {last: first for first, last in swaps.items()}
    for field in (swaps.get(declared, declared) for declared in fields_of(definition)):
        variable = core.Variable(names[field])
        body += docstrings.described(ctx, field, partial(_member, ctx, field, variable, earlier))
        earlier[field] = variable
    if is_printed:
        body.append(_text_method(definition, list(names.values())))
    variable = ctx.plan(layout.Layout).variable(definition)
    body += docstrings.closing_comments(definition.trivia)
    return [core.Class(variable, [build.known(_base(ctx, definition))], body)]


def later_names(definition: TypeDefinition) -> dict[Field, Field]:
    """Where flags share a value, Python prints the first name, and .NET the last."""
    alike: dict[object, list[Field]] = defaultdict(list)
    for field in fields_of(definition):
        alike[field.constant].append(field)
    return {fields[0]: fields[-1] for number, fields in alike.items() if number and fields[1:]}


def lower_library_enum(ctx: Context, definition: TypeDefinition) -> core.Class:
    names = member_names(ctx, definition)
    body: list[core.Stmt] = [
        build.assign(core.Name(core.Variable(names[field])), build.constant(field.constant))
        for field in fields_of(definition)
    ]
    body.append(_text_method(definition, list(names.values())))
    return core.Class(core.Variable(definition.name), [build.known("OpenEnum")], body)


def _base(ctx: Context, definition: TypeDefinition) -> str:
    needs = ctx.plan(EnumNeeds)
    numbers = [m.constant for m in definition.members if isinstance(m, Field)]
    has_negative = any(isinstance(number, int) and number < 0 for number in numbers)
    if definition in needs.open or (is_flags(definition) and has_negative):
        return "OpenEnum"
    if is_flags(definition):
        return "IntFlag"
    is_ordered = definition in needs.ordered or definition in ctx.fact(Observations).sorted
    return "IntEnum" if is_ordered else "Enum"


def _member(
    ctx: Context, field: Field, variable: core.Variable, earlier: dict[Member, core.Variable]
) -> list[core.Stmt]:
    if field.initializer and field.initializer.constant is None:  # It names something undeclared.
        return [build.assign(core.Name(variable), ctx.value(field.initializer))]
    written = field.initializer and _as_written(ctx, field.initializer, earlier)
    return [build.assign(core.Name(variable), written or build.constant(field.constant))]


def _as_written(
    ctx: Context, value: bound.Expr, earlier: dict[Member, core.Variable]
) -> core.Expr | None:
    match value:
        case bound.Literal() if types.is_integer(value.type):
            return ctx.value(value)
        case bound.Convert(operand) if operand.constant == value.constant:
            return _as_written(ctx, operand, earlier)
        case bound.FieldAccess(member=member) if member in earlier:
            return core.Name(earlier[member])
        case bound.Binary("|" | "<<" as operator, left, right) if value.constant >= left.constant:
            first, second = _as_written(ctx, left, earlier), _as_written(ctx, right, earlier)
            if (
                first
                and second
                and (operator == "|" or left.constant << right.constant == value.constant)
            ):
                return core.Binary(first, operator, second)
    return None


def _text_method(definition: TypeDefinition, names: list[str]) -> core.Function:
    this = generated.new_self()
    template = _respelling(fields_of(definition), names) or "{name}"
    name = py("flags_text({this})" if is_flags(definition) else "{this}.name", this=this)
    return generated.returning("__str__", [this], py(template, name=name), "str")
