"""What a rule for statements works on."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from unsharp.core import comments
from unsharp.core import nodes as core
from unsharp.core.width import INDENT, LINE_LENGTH, width
from unsharp.options import Options
from unsharp.rewrites.census import Census
from unsharp.tree import walk

_LOOKUP_ERRORS = ("IndexError", "KeyError", "LookupError")


class Survey(NamedTuple):
    """What holds for the whole program."""

    # The attributes that some class computes, where any other only holds a value.
    computed: frozenset[str]
    has_handlers: bool
    minds_bad_indexes: bool


def survey(modules: list[core.Module], options: Options) -> Survey:
    statements = list(walk(*modules, stop_at=core.Expr))
    members = (member for s in statements if type(s) is core.Class for member in s.body)
    computed = frozenset(m.variable.name for m in members if isinstance(m, core.Function))
    has_handlers = any(type(statement) is core.Try for statement in statements)
    caught = walk(*(s.exception for s in statements if type(s) is core.Handler and s.exception))
    minds = any(type(name) is core.Global and name.name in _LOOKUP_ERRORS for name in caught)
    return Survey(computed, has_handlers, minds or (options.exact and has_handlers))


class Surroundings(NamedTuple):
    census: Census
    program: Survey
    is_guarded: bool = False  # Inside a `try` or a `with` of the same function.
    is_in_class: bool = False
    is_async: bool = False
    is_elif: bool = False
    depth: int = 0  # Of the indentation.


class Site:
    """One statement in its suite."""

    __slots__ = ("around", "census", "index", "suite")

    def __init__(self, suite: list[core.Stmt], around: Surroundings) -> None:
        self.suite = suite
        self.index = 0
        self.around = around
        self.census = around.census

    def at(self, offset: int) -> core.Stmt | None:
        index = self.index + offset
        return self.suite[index] if 0 <= index < len(self.suite) else None

    def can_be_watched(self, variable: core.Variable) -> bool:
        """Whether a handler or another function could look at its value while that is built."""
        return self.around.is_guarded or len(self.census[variable].scopes) > 1

    def fits(self, columns: int, *parts: core.Expr) -> bool:
        """Whether these and so many more columns go on one line here."""
        return INDENT * self.around.depth + columns + width(*parts) <= LINE_LENGTH

    def replace(self, count: int, *new: core.Stmt) -> bool:
        """Put statements in place of the next few, with their comments. It is always true."""
        old = self.suite[self.index : self.index + count]
        self.suite[self.index : self.index + count] = comments.replace(old, list(new))
        return True


# It is given the statement at the site, and says whether it changed anything.
Rule = Callable[[Any, Site], bool]
