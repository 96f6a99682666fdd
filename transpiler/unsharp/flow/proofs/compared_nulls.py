"""The types of which the library may have to order a null, which Python's `<` refuses.

var people = new List<Person> { ada, null };
people.Sort();
"""

from __future__ import annotations

from collections import defaultdict

from unsharp.flow.graph.hooks import COMPARE_TO
from unsharp.flow.graph.uses import library_use, without_upcast
from unsharp.flow.members.hierarchy import mentioned_types
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.values.sources import element_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import Type, can_be_null


def may_compare_null(program: Program, type_: Type) -> bool:
    values = program.fact(_ordered_values).get(type_, ()) if can_be_null(type_) else ()
    return any(map(program.fact(Nullness).may_be_null, values))


def _ordered_values(program: Program) -> dict[Type, list[bound.Expr]]:
    """The operands of the members that order something, and all that those hold."""
    found: dict[Type, list[bound.Expr]] = defaultdict(list)
    for node in (*program.nodes(bound.Call), *program.nodes(bound.New)):
        use = library_use(node)
        if use and any(word.startswith((COMPARE_TO, "*")) for word in use.contract.calls):
            for operand in map(without_upcast, use.operands.values()):
                for held in dict.fromkeys(mentioned_types(operand.type)):
                    is_whole = held == operand.type
                    found[held].append(operand if is_whole else element_of(operand, held))
    return found
