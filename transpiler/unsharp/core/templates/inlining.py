"""Put a lambda's result in place of a call of it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar, cast

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.tree import Node, children, clone, replace_children, walk

N = TypeVar("N", bound=Node)

_CONSUMERS = {"sum", "any", "all", "min", "max", "sorted", "list", "set", "dict", "next", "tuple"}
_CONSUMERS |= {"len", "reduce", "Counter", "deque", "frozenset", "print"}
_CONSUMERS |= {"average", "element_at", "first", "float_sum", "group_by", "single", "to_dict"}
_CONSUMERS |= {"KeyedDict", "LinkedList", "Lookup", "OrderedSet", "SortedDict", "SortedSet"}


def can_inline(value: core.Expr, is_iterated: bool = False) -> bool:
    """`is_iterated` says that the result is looped over at once."""
    result = build.lambda_result(value)
    if result is None or not isinstance(value, core.Lambda):
        return False
    parameters = {parameter.variable for parameter in value.function.parameters}
    for found in walk(result, stop_at=core.Lambda):
        if isinstance(found, core.Await | core.Yield):
            return False
        if isinstance(found, core.Sequence | core.Walrus) and not _only_names_values(found):
            return False
    return not _outlives_call(result, parameters, is_iterated)


def _only_names_values(found: core.Sequence | core.Walrus) -> bool:
    """Whether `:=` can say it, without assigning a variable that outlives the lambda."""
    if isinstance(found, core.Walrus):
        return found.target.variable.is_temporary
    return all(
        isinstance(statement, core.Assign)
        and all(isinstance(t, core.Name) and t.variable.is_temporary for t in statement.targets)
        for statement in found.statements
    )


def _outlives_call(found: Node, parameters: set[core.Variable], is_consumed: bool) -> bool:
    """A closure that is kept would see a loop variable move on, where a parameter stays."""
    is_generator = isinstance(found, core.Comprehension) and found.kind == "generator"
    if (is_generator or isinstance(found, core.Lambda)) and not is_consumed:
        return any(effects.mentions(parameter, found) for parameter in parameters)
    if isinstance(found, core.Call):
        function = found.function
        is_consumed = (
            is_consumed
            or (isinstance(function, core.Global) and function.name in _CONSUMERS)
            or (
                isinstance(function, core.Attribute)
                and function.name in ("join", "fmean", "fromkeys")
            )
        )
    elif isinstance(found, core.Comprehension):
        sources = [clause.source for clause in found.clauses]
        rest = [found.element, *(test for clause in found.clauses for test in clause.conditions)]
        return any(_outlives_call(source, parameters, True) for source in sources) or any(
            _outlives_call(part, parameters, False) for part in rest
        )
    elif not isinstance(found, core.Keyword | core.Starred):
        is_consumed = False
    return any(_outlives_call(child, parameters, is_consumed) for child in children(found))


def inline(value: core.Expr, arguments: list[core.Expr]) -> core.Expr:
    """The result of a lambda that `can_inline`, for these arguments."""
    result = build.lambda_result(value)
    assert result is not None and isinstance(value, core.Lambda)
    statements: list[core.Stmt] = []
    given = {}
    for parameter, argument in zip(value.function.parameters, arguments, strict=True):
        variable = parameter.variable
        is_single = effects.mentions(variable, result) == 1 and not effects.writes(argument, result)
        given[variable] = (
            argument if is_single else build.reusable(argument, variable.name, statements)
        )
    return build.sequence(statements, substitute(clone(result), given))


def substitute(root: N, given: Mapping[core.Variable, core.Expr]) -> N:
    """Put values in place of variables. The tree is changed in place."""
    if isinstance(root, core.Name) and root.variable in given:
        value = clone(given[root.variable])
        value.type = value.type or root.type
        return cast(N, value)
    return replace_children(root, lambda child: substitute(child, given))
