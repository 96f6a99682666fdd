"""Build one comprehension out of a chain of filters and projections."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Literal

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.core.templates.inlining import can_inline, substitute
from unsharp.flow.collections.collection_kinds import library_name
from unsharp.model import types
from unsharp.tree import Node, clone, replace_children, walk

_SINGULARS = (("ies$", "y"), ("(ch|sh|ss|x)es$", r"\1"), (r"(\w\w[^su])s$", r"\1"))
_FRESH_LISTS = ("group_by", "list", "sorted")


class Loop:
    """A generator expression in the making. A source that is one already is continued."""

    def __init__(self, source: core.Expr, continues: bool = True, name: str = "") -> None:
        self.statements: list[core.Stmt] = []
        if isinstance(source, core.Sequence):
            self.statements += source.statements
            source = source.value
        self.clauses: list[core.Clause] = []
        self.element: core.Expr
        if continues and isinstance(source, core.Comprehension) and source.kind == "generator":
            self.clauses, self.element = source.clauses, source.element
        else:
            self.element = self.enter(source, name)

    def enter(self, source: core.Expr, name: str = "") -> core.Name:
        """Add an inner loop, and give its variable."""
        item = build.temporary(name or item_name(source))
        self.clauses.append(core.Clause(source, item))
        return clone(item)

    def _nest(self, source: core.Expr) -> None:
        self.clauses = []
        self.element = self.enter(source)

    def share(self) -> core.Expr:
        """The element, in a form that may be repeated."""
        if not _is_repeatable(self.element):
            self._nest(self._items())
        return clone(self.element)

    def number(self) -> core.Name:
        """Count the items, and give the variable of their index."""
        self._nest(build.call("enumerate", self._items()))
        index = build.temporary("index")
        self.clauses[0].target = build.display("tuple", index, self.clauses[0].target)
        return clone(index)

    def prepare(self, function: core.Expr, is_iterated: bool = False) -> core.Expr:
        """A function that can be applied in each turn, evaluated once if it has to be."""
        if effects.is_trivial(function) or can_inline(function, is_iterated):
            return function
        return self.hold(function, build.name_for(function, "function"))

    def hold(self, value: core.Expr, name: str) -> core.Expr:
        """Evaluate a value once, after the source and before the loop."""
        first = self.clauses[0]
        if effects.conflict(first.source, value):
            first.source = build.hold(first.source, "items", self.statements)
        return build.hold(value, name, self.statements)

    def descend(self, inner: core.Expr) -> core.Expr:
        """Add an inner loop, or the loops of a generator, and give the item."""
        if build.is_call(inner, "list") and isinstance(inner, core.Call):
            inner = inner.arguments[0]
        if not (isinstance(inner, core.Comprehension) and inner.kind in ("generator", "list")):
            return self.enter(inner)
        self.clauses += inner.clauses
        return inner.element

    def combine(self, function: core.Expr, *arguments: core.Expr) -> Loop:
        """Give the result of a function of several values."""
        function = self.prepare(function)
        if not (isinstance(function, core.Lambda) and can_inline(function)):
            return self.giving(core.Call(function, list(arguments), effects.of_calling(function)))
        names = (parameter.variable.name for parameter in function.function.parameters)
        given = [self._repeatable(*pair) for pair in zip(arguments, names, strict=True)]
        return self.giving(self._inline(function, given))

    def _repeatable(self, value: core.Expr, name: str) -> core.Expr:
        return value if _is_repeatable(value) else self.enter(build.display("list", value), name)

    def apply(
        self,
        function: core.Expr,
        *more: core.Expr,
        is_last_use: bool = False,
        is_iterated: bool = False,
    ) -> core.Expr:
        """The result of a function for the element, and for any further arguments."""
        function = self.prepare(function, is_iterated)
        result = build.lambda_result(function)
        if result is None or not isinstance(function, core.Lambda):
            item = self.element if is_last_use else self.share()
            return core.Call(function, [item, *more], effects.of_calling(function))
        parameters = [parameter.variable for parameter in function.function.parameters]
        self._name_parts(parameters[0], result)
        can_move = is_last_use and _can_take(result, parameters[0], self.element)
        return self._inline(function, [self.element if can_move else self.share(), *more])

    def _inline(self, function: core.Lambda, arguments: Sequence[core.Expr]) -> core.Expr:
        """The loop variables among the arguments take the names of the parameters."""
        given = {}
        for parameter, argument in zip(function.function.parameters, arguments, strict=True):
            given[parameter.variable] = argument
            is_named = effects.mentions(parameter.variable, function.function.body[0]) > 0
            if is_named and isinstance(argument, core.Name) and self._is_unnamed(argument.variable):
                argument.variable.name = parameter.variable.name
                argument.variable.is_temporary = False
        result = build.lambda_result(function)
        assert result is not None
        folded = _fold_elements(substitute(clone(result), given))
        assert isinstance(folded, core.Expr)
        return folded

    def _is_unnamed(self, variable: core.Variable) -> bool:
        targets = (leaf for clause in self.clauses for leaf in effects.leaves(clause.target))
        is_ours = any(isinstance(t, core.Name) and t.variable is variable for t in targets)
        return is_ours and variable.is_temporary

    def _name_parts(self, parameter: core.Variable, result: core.Expr) -> None:
        """Give a variable to each computed part of a tuple, such as a query's `let`."""
        if not (isinstance(self.element, core.Display) and self.element.kind == "tuple"):
            return
        names = {
            found.index.value: found.name
            for found in walk(result)
            if isinstance(found, core.Subscript) and isinstance(found.index, core.Constant)
            if isinstance(found.value, core.Name) and found.value.variable is parameter
        }
        for index, part in enumerate(self.element.items if any(names.values()) else []):
            self.element.items[index] = self._repeatable(part, names.get(index) or "value")

    def keep(self, condition: core.Expr) -> Loop:
        conditions = self.clauses[-1].conditions
        conditions[:] = [build.all_of(*conditions, condition)]
        return self

    def where(self, predicate: core.Expr, *more: core.Expr) -> Loop:
        return self.keep(self.apply(predicate, *more))

    def select(self, selector: core.Expr, *more: core.Expr) -> Loop:
        self.element = self.apply(selector, *more, is_last_use=True)
        return self

    def giving(self, element: core.Expr) -> Loop:
        self.element = element
        return self

    def _items(self) -> core.Expr:
        match self.clauses, self.element:
            case [core.Clause(source, core.Name(target), [])], core.Name(item) if item is target:
                return source
        return self._comprehension("generator")

    def _comprehension(self, kind: Literal["generator", "list", "set", "dict"]) -> core.Expr:
        return core.Comprehension(kind, self.clauses, self.element)

    def items(self) -> core.Expr:
        return build.sequence(self.statements, self._items())

    def generator(self) -> core.Expr:
        return build.sequence(self.statements, self._comprehension("generator"))

    def into(self, function: str, *more: core.Expr) -> core.Expr:
        """Pass the items to a known function."""
        return build.sequence(self.statements, build.call(function, self._items(), *more))


def _is_repeatable(element: core.Expr) -> bool:
    if isinstance(element, core.Display) and element.kind == "tuple":
        return all(map(_is_repeatable, element.items))
    if isinstance(element, core.Subscript) and isinstance(element.index, core.Constant):
        return _is_repeatable(element.value)
    return effects.is_trivial(element)


def _can_take(result: core.Expr, parameter: core.Variable, element: core.Expr) -> bool:
    """Whether the element can be computed at the one place where the result needs it."""
    if effects.mentions(parameter, result) != 1 or effects.conflict(element, result):
        return False
    skipping = (core.Lambda, core.Comprehension, core.Conditional, core.Logical)
    return any(
        isinstance(found, core.Name) and found.variable is parameter
        for found in walk(result, stop_at=skipping)
    )


def _fold_elements(found: Node) -> Node:
    replace_children(found, _fold_elements)
    match found:
        case core.Subscript(core.Display("tuple", items), core.Constant(int(index))):
            if all(map(_is_repeatable, items)):
                return items[index]
    return found


def item_name(source: core.Expr) -> str:
    """`order` for `orders`."""
    while isinstance(source, core.Call) and isinstance(source.function, core.Global):
        if source.function.name == "range" or not source.arguments:
            return "i"
        source = source.arguments[0]
    plural = source.variable.name if isinstance(source, core.Name) else build.name_for(source, "")
    for ending, singular in _SINGULARS:
        if re.search(ending, plural):
            return re.sub(ending, singular, plural).lstrip("_").lower()
    return "item"


def _spread(part: core.Expr) -> list[core.Expr]:
    match part:
        case core.Display("list", items):
            return items
        case core.Call(core.Global("chain"), parts):
            return [item for inner in parts for item in _spread(inner)]
    return [core.Starred(part)]


def is_fresh_list(items: core.Expr) -> bool:
    """Whether it makes a list that nothing else holds."""
    match items:
        case core.Sequence(_, value):
            return is_fresh_list(value)
        case core.Display(kind) | core.Comprehension(kind):
            return kind == "list"
        case core.Logical("or", options):
            return all(map(is_fresh_list, options))
        case core.Binary(left, "*" | "+"):
            return is_fresh_list(left)
        case core.Call(core.Attribute(text, "split")):
            return text.type == types.STRING
        case core.Subscript(whole, core.Slice()):
            return is_list(whole)
    return build.is_call(items, *_FRESH_LISTS)


def is_list(items: core.Expr) -> bool:
    is_typed = isinstance(items.type, types.ArrayType) or library_name(items.type) == "List"
    return is_typed or is_fresh_list(items)


def collected(items: core.Expr, kind: Literal["list", "set"] = "list") -> core.Expr:
    """A new list, or set, of the items."""
    match items:
        case core.Sequence(statements, value):
            return build.sequence(statements, collected(value, kind))
        case core.Comprehension("generator" | "list", clauses, element):
            return core.Comprehension(kind, clauses, element)
        case core.Display("list", [_, *_] as given):
            return core.Display(kind, given)
        case core.Display("list", []) if kind == "set":
            return build.call("set")
        case core.Call(core.Global("sorted" | "list" | "reversed"), [inner]) if kind == "set":
            return collected(inner, kind)
        case core.Call(core.Attribute(core.Global("dict"), "fromkeys"), [inner]) if kind == "set":
            return collected(inner, kind)
        case core.Call(core.Global("reversed"), [inner]) if is_list(inner):
            return py("{items}[::-1]", items=inner)
        case core.Call(core.Global("repeat"), [value, count]) if kind == "list":
            return py("[{value}] * {count}", value=value, count=count)
        case core.Call(core.Global("chain"), parts):
            return core.Display(kind, [item for part in parts for item in _spread(part)])
    return items if kind == "list" and is_fresh_list(items) else build.call(kind, items)
