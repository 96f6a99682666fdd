"""A further constructor that only stores fields calls `__init__`, and needs no `__new__`.

    tank = cls.__new__(cls)
    tank._feed = feed                  becomes      return cls(feed.level - 1, feed)
    tank.level = feed.level - 1

`__init__` gains an optional parameter for a field that it only gave a constant.
"""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import is_commented
from unsharp.core.spelling import identifier
from unsharp.tree import clone

Stores = dict[str, core.Assign]


def call_init_where_possible(functions: list[core.Stmt], may_add_parameters: bool) -> None:
    """`functions` are the constructors of one class."""
    found = [each for each in functions if isinstance(each, core.Function)]
    init = next((each for each in found if each.variable.name == "__init__"), None)
    stores = init and _stores(init.body, init.parameters[0].variable)
    if init is None or not stores or any(p.kind != "plain" for p in init.parameters):
        return
    for factory in found:
        match factory.body:
            case [
                core.Assign([core.Name(made)], core.Call(core.Attribute(name="__new__"))),
                *steps,
                core.Return(),
            ] if own := _stores(steps, made):
                given = _arguments(init, stores, own, may_add_parameters)
                if given is not None and not any(is_commented(step.trivia) for step in steps):
                    cls = core.Name(factory.parameters[0].variable)
                    factory.body = [core.Return(core.Call(cls, given))]


def _stores(body: list[core.Stmt], this: core.Variable) -> Stores | None:
    """By attribute, if each statement stores another, and none reads the object."""
    stores: Stores = {}
    for statement in body:
        match statement:
            case core.Assign([core.Attribute(core.Name(holder), name)], core.Expr() as value):
                if holder is not this or name in stores or effects.mentions(this, value):
                    return None
                stores[name] = statement
            case _:
                return None
    return stores


def _arguments(
    init: core.Function, stores: Stores, own: Stores, may_add_parameters: bool
) -> list[core.Expr] | None:
    if own.keys() != stores.keys():
        return None
    parameters = {parameter.variable: parameter for parameter in init.parameters[1:]}
    values: dict[core.Variable, core.Expr] = {}
    added: dict[str, core.Variable] = {}
    for name, store in own.items():
        theirs, value = stores[name].value, store.value
        assert theirs is not None and value is not None
        if isinstance(theirs, core.Name) and theirs.variable in parameters.keys() - values.keys():
            values[theirs.variable] = value
        elif _is_same_constant(theirs, value):
            continue
        elif may_add_parameters and isinstance(theirs, core.Constant):
            added[name] = core.Variable(identifier(name.strip("_")))
            values[added[name]] = value
        else:
            return None
    if any(variable not in values and not p.default for variable, p in parameters.items()):
        return None
    order = [*parameters, *added.values()]
    if [v for v in order if v in values] != list(values) and effects.writes(*values.values()):
        return None
    for name, variable in added.items():
        _take_as_parameter(init, stores[name], variable)
    given: list[core.Expr] = []
    for index, variable in enumerate(order):
        default = init.parameters[index + 1].default
        if variable in values and not (default and _is_same_constant(default, values[variable])):
            is_next = len(given) == index
            given.append(values[variable] if is_next else core.Keyword(variable, values[variable]))
    return given


def _take_as_parameter(init: core.Function, store: core.Assign, variable: core.Variable) -> None:
    assert isinstance(store.value, core.Constant)
    hint = store.hint or build.known(type(store.value.value).__name__)
    init.parameters.append(core.Parameter(variable, clone(hint), store.value))
    store.value, store.hint = core.Name(variable), None


def _is_same_constant(first: core.Expr, second: core.Expr) -> bool:
    if isinstance(first, core.Display) and isinstance(second, core.Display):
        return first.kind == second.kind and not (first.items or second.items)
    return isinstance(first, core.Constant) and build.is_constant(second, first.value)
