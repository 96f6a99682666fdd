"""`get` and `setdefault`, in place of a test for the key."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.nodes import Effect
from unsharp.model.types import is_integer, is_named
from unsharp.rewrites.tidy.site import Site

_DICTIONARIES = [
    f"System.Collections.Generic.{name}"
    for name in ("Dictionary", "IDictionary", "IReadOnlyDictionary", "SortedDictionary")
] + [
    "System.Collections.Frozen.FrozenDictionary",
    "System.Collections.Immutable.ImmutableDictionary",
]


def lookup_tested_by(condition: core.Expr) -> tuple[core.Subscript, bool] | None:
    """For `k in d` or `k not in d`: `d[k]`, and whether true means that it exists."""
    match condition:
        case core.Compare([key, table], ["in" | "not in" as operator]) if table.type:
            is_plain = is_named(table.type, *_DICTIONARIES)
            if is_plain and effects.is_trivial(table) and effects.is_cheap(key):
                return core.Subscript(table, key), operator == "in"
    return None


def get(place: core.Subscript, default: core.Expr) -> core.Expr:
    defaults = [] if build.is_constant(default, None) else [default]
    return build.method(place.value, "get", place.index, *defaults)


def get_or_set_default(statement: core.If, site: Site) -> bool:
    tested = lookup_tested_by(statement.condition)
    if tested is None or has_comments(*statement.body, *statement.otherwise):
        return False
    place, is_present = tested
    present, absent = (statement.body, statement.otherwise)[:: 1 if is_present else -1]
    match present, absent:
        case [], [core.Assign([target], core.Expr() as start)] if effects.same(target, place):
            return is_free(start) and _start_with(place, start, site)
        case [core.Assign([core.Name() as name], found)], _ if effects.same(found, place):
            if (start := _stored_in_both(absent, name, place)) and is_free(start):
                return site.replace(1, build.assign(name, _set_default(place, start)))
        case (
            [
                core.AugmentedAssign(target, "+", amount)
                | core.Assign([target], core.Binary(_, "+", amount))
            ],
            [core.Assign([same_target], start)],
        ) if _is_count(present[0], place, amount) and effects.same(same_target, place):
            if effects.same(start, amount):
                total = core.Binary(get(place, build.constant(0)), "+", amount)
                return site.replace(1, build.assign(target, total))
    return False


def _stored_in_both(
    statements: list[core.Stmt], name: core.Name, place: core.Subscript
) -> core.Expr | None:
    """The value that these statements give to the name and to the place."""
    match statements:
        case [core.Assign([first], value), core.Assign([second], core.Name(again))]:
            targets = [first, second] if again is name.variable else []
        case [core.Assign(targets, value)]:
            pass
        case _:
            return None
    has_both = all(any(effects.same(t, wanted) for t in targets) for wanted in (name, place))
    return value if has_both and len(targets) == 2 else None


def _set_default(place: core.Subscript, start: core.Expr) -> core.Expr:
    return build.method(place.value, "setdefault", place.index, start, effect=Effect.WRITES)


def counted(place: core.Subscript, found: core.Expr, default: core.Expr) -> core.Expr | None:
    """`d.get(k, 0) + 1` for `d[k] + 1 if k in d else 1`."""
    match found:
        case core.Binary(_, "+", amount) if effects.same(amount, default):
            if _is_count(build.assign(place, found), place, amount):
                return core.Binary(get(place, build.constant(0)), "+", amount)
    return None


def _is_count(update: core.Stmt, place: core.Subscript, amount: core.Expr) -> bool:
    """Whether it adds a whole number to the place."""
    match update:
        case core.AugmentedAssign(target):
            read = target
        case core.Assign([target], core.Binary(read)):
            pass
        case _:
            return False
    is_whole = amount.type is not None and is_integer(amount.type)
    is_whole = is_whole or (isinstance(amount, core.Constant) and type(amount.value) is int)
    return (
        is_whole
        and effects.same(target, place)
        and effects.same(read, place)
        and not effects.writes(amount)
    )


def is_free(value: core.Expr) -> bool:
    """Whether making it needlessly is harmless."""
    match value:
        case core.Display(_, items) | core.Call(
            core.Global("set" | "deque" | "OrderedSet"), [] as items
        ):
            return all(map(is_free, items))
    return isinstance(value, core.Constant | core.Name)


def _start_with(place: core.Subscript, start: core.Expr, site: Site) -> bool:
    existing = _set_default(place, start)
    match site.at(1):
        case core.Evaluate(core.Call(core.Attribute(receiver) as method)) as user:
            if effects.same(receiver, place):
                method.value = existing
                return site.replace(2, user)
        case core.AugmentedAssign(target, operator, amount) if isinstance(start, core.Constant):
            if effects.same(target, place) and not effects.writes(amount):
                total = core.Binary(get(place, start), operator, amount)
                return site.replace(2, build.assign(target, total))
    return site.replace(1, core.Evaluate(existing))
