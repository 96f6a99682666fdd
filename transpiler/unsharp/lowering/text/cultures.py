"""Which culture a format is applied in. At run time, a culture is its name."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.values.guards import symbol_of
from unsharp.flow.values.value_flow import ValueFlow, library_member, operands_of
from unsharp.lowering.context import Context
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Parameter
from unsharp_support.cultures import CULTURES

DEFAULT = "en-US"
INVARIANT = "invariant"
WITH_DECIMAL_POINT = (DEFAULT, INVARIANT, "en-GB")
SETTINGS = ("CurrentCulture", "DefaultThreadCurrentCulture")
_BY_NAME = (".ctor", "GetCultureInfo", "CreateSpecificCulture")


class Culture(NamedTuple):
    name: str | None  # None when it is known only at run time.
    value: core.Expr | None  # None for the default.

    @property
    def writes_numbers_as_python(self) -> bool:
        return self.name in WITH_DECIMAL_POINT


def culture_of(ctx: Context, provider: bound.Expr | None) -> Culture:
    name = known_name(ctx, provider)
    if name not in CULTURES and provider is not None:
        return Culture(None, ctx.value(provider))
    return Culture(name, None if name == DEFAULT else build.constant(name))


def known_name(ctx: Context, provider: bound.Expr | None) -> str | None:
    """The name of a culture, if the source settles it. No provider means the current culture."""
    current = ctx.fact(starting_culture)[0]
    return current if provider is None else _name_of(ctx.program, provider, current)


def starting_culture(program: Program) -> tuple[str, list[bound.Assign]]:
    """The culture that the program sets before it does anything else, and those assignments."""
    name, assignments = DEFAULT, []
    entry = program.entry_point
    for statement in entry.body.statements if entry and entry.body else []:
        match statement:
            case bound.Evaluate(bound.Assign(bound.PropertyAccess(member=member)) as assignment):
                if member.is_library and member.name in SETTINGS:
                    name = _name_of(program, assignment.value, name) or name
                    assignments.append(assignment)
            case bound.Declare(value=value) if not value or _name_of(program, value, name):
                pass
            case _:
                break
    return name, assignments


def _name_of(program: Program, provider: bound.Expr, current: str) -> str | None:
    seen = set()
    while provider not in seen:
        seen.add(provider)
        member = library_member(provider)
        if isinstance(provider.constant, str):
            return provider.constant
        if bound.is_null(provider) or (member and member.name == "CurrentCulture"):
            return current
        if member and member.name in ("InvariantCulture", "InvariantInfo"):
            return INVARIANT
        if member and member.name in _BY_NAME and str(member.owner) == "CultureInfo":
            name: str | None = operands_of(provider)[0].constant
            return INVARIANT if name == "" else name
        if isinstance(provider, bound.Convert):
            provider = provider.operand
        elif (symbol := symbol_of(provider)) and not isinstance(symbol, Parameter):
            values = program.fact(ValueFlow).values.get(symbol, [])
            provider = values[0] if len(values) == 1 else provider
    return None
