"""The operators that pass over items of a `Select` which was made somewhere else.

var rows = lines.Select(Parse);
Console.WriteLine(rows.Skip(1).Sum());      // .NET does not parse the first line.
"""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.collections.laziness import is_query
from unsharp.flow.values.destinations import Destinations, called_name
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Symbol

_JUMPING = ("Skip", "TakeLast", "Last", "LastOrDefault", "ElementAt", "ElementAtOrDefault")


def distant_jumps(program: Program) -> dict[bound.Call, list[bound.Bound]]:
    """For each `Select`, the jumping calls that get it through a variable or a method."""
    calls = program.nodes(bound.Call)
    if not any(call.method.name in _JUMPING for call in calls):
        return {}
    destinations = program.fact(Destinations)

    def jumps(value: bound.Expr, seen: set[Symbol]) -> Iterator[bound.Bound]:
        value = destinations.outermost(value)
        taker = destinations.taker(value)
        if taker and called_name(taker[0]):
            is_plain = all(a.parameter.name != "predicate" for a in taker[0].arguments)
            if seen and is_plain and called_name(taker[0]) in _JUMPING:
                yield taker[0]
        elif (holder := destinations.holder(value)) and holder not in seen:
            seen.add(holder)
            for read in destinations.reads(holder) or ():
                yield from jumps(read, seen)

    selects = (call for call in calls if call.method.name == "Select" and is_query(call))
    return {select: found for select in selects if (found := list(jumps(select, set())))}
