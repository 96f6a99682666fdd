"""Spell every variable so that it hides nothing that is needed, and nothing hides it.

Variables of one scope share a spelling if their lifetimes are apart and their types agree.
"""

from __future__ import annotations

import re
from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from unsharp.core import effects
from unsharp.core import nodes as core
from unsharp.model.types import CHAR, STRING, Type, is_floating, is_integer
from unsharp.rewrites.naming.candidates import (
    alternatives,
    item_name,
    preferred,
    receiver_name,
    synonym,
)
from unsharp.rewrites.naming.scopes import Binding, Scope
from unsharp.tree import Node, walk

# A reader expects these to mean what they always do.
_BUILT_INS = """abs all any bool bytes chr dict dir divmod enumerate filter float format hash id
    input int isinstance iter len list map max min next object open ord pow print property range
    reversed round set slice sorted str sum super tuple type vars zip"""
_WELL_KNOWN = frozenset(_BUILT_INS.split())
_STATIC = core.Global("staticmethod")
_Lifetime = tuple[int, int]


def spell_variables(scopes: list[Scope], keep_names: bool) -> None:
    bindings: dict[core.Variable, list[Binding]] = defaultdict(list)
    for scope in scopes:
        for variable, binding in scope.bindings.items():
            bindings[variable].append(binding)
    speller = _Speller(scopes, keep_names)
    functions = [s.node for s in scopes if isinstance(s.node, core.Function) and s.node.docstring]
    wanted = {p.variable: p.variable.name for function in functions for p in function.parameters}
    for variable in sorted(bindings, key=lambda variable: _rank(bindings[variable][0])):
        speller.spell(variable, bindings[variable])
    for function in (scope.node for scope in scopes if isinstance(scope.node, core.Function)):
        for found in walk(*function.decorators):
            if isinstance(found, core.Constant) and isinstance(found.value, core.Variable):
                found.value = found.value.name
    for function in functions:
        for parameter in function.parameters:
            _respell_docstring(function, wanted[parameter.variable], parameter.variable.name)


def _respell_docstring(function: core.Function, old: str, new: str) -> None:
    if function.docstring and old != new:
        text = function.docstring.replace(f"`{old}`", f"`{new}`")
        function.docstring = text.replace(f"\n    {old}: ", f"\n    {new}: ", 1)


def _is_attribute(binding: Binding) -> bool:
    return isinstance(binding.scope.node, core.Class) and not binding.variable.is_temporary


def _rank(binding: Binding) -> int:
    """Who chooses first. What other code can see comes before what is local, or our own."""
    if _is_attribute(binding):
        return 0
    if binding.variable.is_temporary:
        return 6
    if binding.scope.outer is None:
        return 1 if binding.is_definition else 2 if binding.stores else 3
    return 4 if isinstance(binding.scope.node, core.Function) else 5


class _Speller:
    def __init__(self, scopes: list[Scope], keep_names: bool) -> None:
        self._module = scopes[0]
        self._wanted = {(scope, variable.name) for scope in scopes for variable in scope.usages}
        self._keep_names = keep_names
        self._taken: dict[tuple[Scope, str], _Sharers] = defaultdict(_Sharers)
        self._passing: set[tuple[Scope, str]] = set()

    def spell(self, variable: core.Variable, bindings: list[Binding]) -> None:
        is_unused = variable.name == "_" and all(map(_is_unread, bindings))
        if is_unused and not _repeats_parameter(bindings[0]):
            return
        lifetimes = [binding.lifetime() for binding in bindings]
        if not _is_attribute(bindings[0]):
            variable.name = next(
                name
                for name in self._candidates(bindings[0])
                if all(self._fits(name, *each) for each in zip(bindings, lifetimes, strict=True))
            )
        for binding, lifetime in zip(bindings, lifetimes, strict=True):
            self._taken[binding.scope, variable.name].add(binding, lifetime)
            self._passing.update((inner, variable.name) for inner in binding.seen_through)

    def _candidates(self, binding: Binding) -> Iterator[str]:
        name = preferred(binding.variable.name)
        if name == "_" and not _is_unread(binding):
            name = "item"
        if name == "item" and (binding.variable.is_temporary or binding.variable.name == "_"):
            yield from self._if_unwanted(item_name(binding.type), binding)
        outer = binding.scope.outer
        if (
            name == "self"
            and not self._keep_names
            and not (outer and type(outer.node) is core.Class)
        ):
            yield from self._if_unwanted(receiver_name(binding.type), binding)
        if name != "_":
            yield name
        if name in _WELL_KNOWN:
            is_new_object = any(map(_is_made_bare, binding.stores))
            if not is_new_object and not self._is_seen_outside(binding):
                yield from self._if_unwanted(synonym(name, binding.type), binding)
            yield f"{name}_"
        is_named_thing = any(isinstance(s, core.Function | core.Class) for s in binding.stores)
        if (is_named_thing and not binding.variable.is_temporary) or not binding.stores:
            yield from alternatives(name, None, is_definition=True)
        yield from alternatives(name, binding.type, is_definition=False)

    def _if_unwanted(self, name: str | None, binding: Binding) -> Iterator[str]:
        """A name of our choosing must not displace one of the author's."""
        scopes = [binding.scope, *binding.seen_through]
        if name and not any((scope, name) in self._wanted for scope in scopes):
            yield name

    def _is_seen_outside(self, binding: Binding) -> bool:
        """Whether it is a definition, or Python code may use it by its name."""
        scope, module = binding.scope, self._module.node
        if any(isinstance(store, core.Function | core.Class) for store in binding.stores):
            return True
        is_program = isinstance(module, core.Module) and module.is_program
        if scope.outer is None:
            return not is_program
        if not (isinstance(scope.node, core.Function) and binding.is_definition):
            return False
        if isinstance(scope.outer.node, core.Class):  # An override must agree with its base.
            name = scope.node.variable.name
            is_static = any(effects.same(d, _STATIC) for d in scope.node.decorators)
            is_static = is_static or name == "__init__"
            return not (is_static and (is_program or re.match("_[^_]", name)))
        return scope.outer.outer is None and not is_program

    def _fits(self, name: str, binding: Binding, lifetime: _Lifetime) -> bool:
        scope = binding.scope
        if name in scope.fixed_names or (scope, name) in self._passing:
            return False
        if name in _WELL_KNOWN and (binding.variable.is_temporary or not self._keep_names):
            return False
        if name in self._module.fixed_names and any(type(s) is core.For for s in binding.stores):
            return False
        if _is_name_of_own_function(name, binding):
            return False
        if any((inner, name) in self._taken for inner in binding.seen_through):
            return False
        others = self._taken.get((scope, name))
        return others is None or others.admit(binding, lifetime)


def _is_name_of_own_function(name: str, binding: Binding) -> bool:
    function, outer = binding.scope.node, binding.scope.outer
    if not isinstance(function, core.Function) or binding.is_definition:
        return False
    return function.variable.name == name and not (outer and isinstance(outer.node, core.Class))


def _is_made_bare(store: Node) -> bool:
    """`set_ = cls.__new__(cls)` is named after its class."""
    match store:
        case core.Assign(_, core.Call(core.Attribute(_, "__new__"))):
            return True
    return False


def _is_unread(binding: Binding) -> bool:
    return not any(usage.is_read for usage in binding.usages.values())


def _repeats_parameter(binding: Binding) -> bool:
    """Only one parameter can be called `_`."""
    function = binding.scope.node
    function = function.function if isinstance(function, core.Lambda) else function
    if not isinstance(function, core.Function):
        return False
    unnamed = [p.variable for p in function.parameters if p.variable.name == "_"]
    return binding.variable in unnamed[1:]


class _Kind(NamedTuple):
    type: Type | None
    is_temporary: bool
    is_exception: bool
    is_exported: bool  # Whoever imports the module may read the user's variable.


def _kind_of(binding: Binding) -> _Kind:
    is_exception = all(isinstance(store, core.Handler) for store in binding.stores)
    is_exported = binding.scope.outer is None and not binding.variable.is_temporary
    return _Kind(binding.type, binding.variable.is_temporary, is_exception, is_exported)


class _Sharers:
    """The variables of one scope that have one spelling."""

    def __init__(self) -> None:
        self._lifetimes: list[_Lifetime] = []  # In order. They do not overlap.
        self._kinds: set[_Kind] = set()

    def add(self, binding: Binding, lifetime: _Lifetime) -> None:
        insort(self._lifetimes, lifetime)
        self._kinds.add(_kind_of(binding))

    def admit(self, binding: Binding, lifetime: _Lifetime) -> bool:
        at = bisect_left(self._lifetimes, lifetime)
        neighbours = self._lifetimes[max(at - 1, 0) : at + 1]
        if any(lifetime[0] <= end and start <= lifetime[1] for start, end in neighbours):
            return False
        kind = _kind_of(binding)
        return all(_can_share(kind, other) for other in self._kinds)


def _can_share(kind: _Kind, other: _Kind) -> bool:
    if kind.is_exported != other.is_exported:
        return False
    if kind.is_exception and other.is_exception:
        return True
    if kind.type is None or other.type is None:
        return kind.is_temporary == other.is_temporary
    return _agree(kind.type, other.type)


def _agree(first: Type, second: Type) -> bool:
    """Whether they are one type in Python."""
    families = (is_integer, is_floating, lambda type_: type_ in (STRING, CHAR))
    return first == second or any(is_in(first) and is_in(second) for is_in in families)
