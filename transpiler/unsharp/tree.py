"""What the syntax, bound and core trees share: how a node is declared, and how trees are walked."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import MISSING, dataclass, field, fields
from typing import Any, ClassVar, TypeVar, dataclass_transform

T = TypeVar("T")
N = TypeVar("N", bound="Node")


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def node(cls: type[T]) -> type[T]:
    """Declare a mutable dataclass that compares by identity."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # Spares dataclass() a slow inspect.signature().
    declared = dataclass(init=False, eq=False, repr=False, slots=True)(cls)

    # Compiling hundreds of constructors would delay every start, and most are never called.
    def compile_and_construct(self: T, *values: Any, **named: Any) -> None:
        constructor = _constructor(declared)
        type.__setattr__(declared, "__init__", constructor)
        constructor(self, *values, **named)

    type.__setattr__(declared, "__init__", compile_and_construct)
    return declared


def _constructor(cls: Any) -> Callable[..., None]:
    """The `__init__` that `dataclass` would write, in a quarter of its time."""
    scope: dict[str, Any] = {"MISSING": MISSING}
    positional, by_keyword, stores = ["self"], list[str](), []
    for each in fields(cls):
        name = parameter = value = each.name
        if each.default_factory is not MISSING:
            scope[f"new_{name}"] = each.default_factory
            parameter, value = f"{name}=MISSING", f"new_{name}() if {name} is MISSING else {name}"
        elif each.default is not MISSING:
            scope[f"usual_{name}"] = each.default
            parameter = f"{name}=usual_{name}"
        (by_keyword if each.kw_only else positional).append(parameter)
        stores.append(f"self.{name} = {value}")
    parameters = [*positional, "*", *by_keyword] if by_keyword else positional
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(stores) or 'pass'}", scope)
    constructor: Callable[..., None] = scope["__init__"]
    return constructor


class Node:
    """A field holds children when its annotation names a node class of the same module.

    Such a field is a node, None, or a flat list of nodes.
    """

    __slots__ = ()
    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __repr__(self) -> str:
        shown = (f.name for f in fields(self) if f.name not in ("span", "trivia"))
        parts = ", ".join(f"{name}={getattr(self, name)!r}" for name in shown)
        return f"{type(self).__name__}({parts})"


class _ChildFields(dict[type[Node], tuple[str, ...]]):
    def __missing__(self, cls: type[Node]) -> tuple[str, ...]:
        scopes = [vars(sys.modules[base.__module__]) for base in cls.__mro__]

        def names_node(annotation: object) -> bool:
            words = re.findall(r"[\w.]+", str(annotation))
            found = (scope.get(word) for word in words for scope in scopes)
            return any(isinstance(kind, type) and issubclass(kind, Node) for kind in found)

        self[cls] = tuple(f.name for f in fields(cls) if names_node(f.type))
        return self[cls]


CHILD_FIELDS = _ChildFields()


def children(parent: Node) -> list[Node]:
    """The direct children, in the order of their fields."""
    found: list[Node] = []
    for name in CHILD_FIELDS[type(parent)]:
        value = getattr(parent, name)
        if type(value) is list:
            found += value
        elif value is not None:
            found.append(value)
    return found


def walk(*roots: Node, stop_at: type | tuple[type, ...] = ()) -> Iterator[Node]:
    """Every node, parents first. A node of a `stop_at` class is yielded but not entered."""
    pending = list(reversed(roots))
    while pending:
        current = pending.pop()
        yield current
        names = CHILD_FIELDS[type(current)]
        if names and not (stop_at and isinstance(current, stop_at)):
            for name in names[::-1]:  # `children`, written out: every pass spends its time here.
                value = getattr(current, name)
                if type(value) is list:
                    pending += value[::-1]
                elif value is not None:
                    pending.append(value)


def replace_children(parent: N, change: Callable[[Any], Any]) -> N:
    """Put `change(child)` in place of each child. Within a list, it may return a list."""
    for name in CHILD_FIELDS[type(parent)]:
        value = getattr(parent, name)
        if type(value) is list:
            items = []
            for item in value:
                changed = change(item)
                if type(changed) is list:
                    items += changed
                else:
                    items.append(changed)
            setattr(parent, name, items)
        elif value is not None:
            setattr(parent, name, change(value))
    return parent


def clone(root: N) -> N:
    """A deep copy of the nodes. Symbols, variables and labels stay shared."""
    twin: N = object.__new__(type(root))
    for name in root.__dataclass_fields__:
        setattr(twin, name, getattr(root, name))
    replace_children(twin, clone)
    return twin
