"""`for pair in ...: pair[0], pair[1]` is `for key, value in ...`."""

from __future__ import annotations

from unsharp.core import build, effects, jumps
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.spelling import identifier, snake_case
from unsharp.model.types import OBJECT, NamedType, TupleType, Type, is_named
from unsharp.rewrites.census import Census
from unsharp.rewrites.hoisting.walrus import at_first_use
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import Node, children, clone, replace_children, walk

# A grouping is only subscripted where it is a key and a count.
_PAIRS = ("System.Collections.Generic.KeyValuePair", "System.Linq.IGrouping")
_REFERENCE_TUPLE = "System.Tuple"
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh")


def unpack(loop: core.For | core.Clause, users: list[Node], census: Census) -> bool:
    """`users` hold every place that may read the loop's target."""
    for leaf in effects.leaves(loop.target):
        if isinstance(leaf, core.Name) and (parts := _unpacked(leaf, loop, users, census, {})):
            loop.target = _replaced(loop.target, leaf, parts)
            return True
    return False


def unpack_variable(assign: core.Assign, site: Site) -> bool:
    """The same for a variable whose elements have names, in its type or where they are returned."""
    match assign:
        case core.Assign([core.Name(variable) as whole], core.Call() | core.Subscript() as value):
            results = _results(value, site.census) if _length(value.type) else []
        case _:
            return False
    if not (results or (isinstance(value.type, TupleType) and any(value.type.names))):
        return False
    if site.census[variable].stores != 1 or not site.census.is_private(variable):
        return False
    parts = _unpacked(whole, assign, _users(variable, site), site.census, _names_given(results))
    if parts:
        assign.targets, assign.hint = [parts], None
    return bool(parts)


def _users(variable: core.Variable, site: Site) -> list[Node]:
    """The following statements, as far as they mention it."""
    remaining, users = site.census[variable].mentions - 1, list[Node]()
    while remaining > 0 and (user := site.at(len(users) + 1)):
        remaining -= effects.mentions(variable, user)
        users.append(user)
    return users


def _results(call: core.Expr, census: Census) -> list[core.Display]:
    """The tuples that a function of this module returns, if it returns nothing else."""
    match call:
        case core.Call(core.Name(callee)) if census[callee].stores == 1:
            [function] = census[callee].first_stores.values()
        case _:
            return []
    if not isinstance(function, core.Function) or function.decorators:
        return []
    values = [s.value for s in jumps.nested(function.body) if isinstance(s, core.Return)]
    tuples = [v for v in values if isinstance(v, core.Display) and v.kind == "tuple"]
    return tuples if len(tuples) == len(values) else []


def _names_given(results: list[core.Display]) -> dict[int, str]:
    names: dict[int, str] = {}
    for result in results:
        for index, item in enumerate(result.items):
            match item:
                case core.Name(named) | core.Call(core.Global(), [core.Name(named)]):
                    names[index] = named.name
    return names if len(set(names.values())) == len(names) else {}


def unpack_elements(first: core.Assign, site: Site) -> bool:
    """`x = pair[0]; y = pair[1]` is `x, y = pair`."""
    match first.value:
        case core.Subscript(core.Name() as whole, core.Constant(0)) if count := _length(whole.type):
            targets: list[core.Expr] = []
        case _:
            return False
    for index in range(count):
        match step := site.at(index):
            case core.Assign([core.Name() as target], value) if not (index and has_comments(step)):
                is_element = (
                    isinstance(value, core.Subscript)
                    and _element_of(value, whole.variable)
                    and _index(value) == index
                )
                if is_element and target.variable is not whole.variable:
                    targets.append(target)
    if len(targets) < max(count, 2):
        return False
    site.census[whole.variable].mentions -= count - 1
    return site.replace(count, build.assign(build.display("tuple", *targets), whole))


def _replaced(target: core.Expr, old: core.Name, new: core.Expr) -> core.Expr:
    return new if target is old else replace_children(target, lambda t: _replaced(t, old, new))


def _unpacked(
    item: core.Name, store: Node, users: list[Node], census: Census, names: dict[int, str]
) -> core.Expr | None:
    variable = item.variable
    if item.type and _length(item.type) is None:
        return None
    subscripts = (found for found in walk(*users) if type(found) is core.Subscript)
    reads = [found for found in subscripts if _element_of(found, variable)]
    is_local = isinstance(store, core.Clause) or census[variable].mentions == len(reads) + 1
    if not reads or not is_local or effects.mentions(variable, *users) != len(reads):
        return None
    count = _length(item.type or reads[0].value.type)
    if count is None:
        return None
    is_reference = is_named(item.type or reads[0].value.type or OBJECT, _REFERENCE_TUPLE)
    if (
        is_reference
        and not isinstance(store, core.Assign)
        and not _is_read_at_once(variable, users)
    ):
        return None
    parts = [build.temporary("_") for _ in range(count)]
    for read in reads:
        part = parts[_index(read)]
        part.variable.name, part.type = _name(read, variable, names), read.type
    for user in users:
        _put_parts(user, set(reads), parts)
    for part in parts:
        uses = census[part.variable]
        uses.mentions, uses.stores = 1 + effects.mentions(part.variable, *users), 1
        uses.scopes = set(census[variable].scopes)
    return build.display("tuple", *parts)


def _is_read_at_once(variable: core.Variable, users: list[Node]) -> bool:
    """A `Tuple` may be null. Unpacking it must fail no sooner than its first use does."""
    first = next(
        (user for user in users if children(user) and type(user) is not core.Declare), None
    )
    if not isinstance(first, core.Assign | core.Evaluate | core.Return) or first.value is None:
        return False
    return at_first_use(clone(first.value), variable, build.call("next")) is not None


def _length(type_: Type | None) -> int | None:
    if isinstance(type_, NamedType) and is_named(type_, _REFERENCE_TUPLE):
        return len(type_.arguments) if 1 < len(type_.arguments) <= len(_ORDINALS) else None
    if isinstance(type_, TupleType):
        return len(type_.elements)
    return 2 if type_ and is_named(type_, *_PAIRS) else None


def _element_of(found: Node, variable: core.Variable) -> bool:
    match found:
        case core.Subscript(core.Name(whole), core.Constant(int()), core.Effect.NONE):
            return whole is variable
    return False


def _index(read: core.Subscript) -> int:
    assert isinstance(read.index, core.Constant) and isinstance(read.index.value, int)
    return read.index.value


def _name(read: core.Subscript, whole: core.Variable, given: dict[int, str]) -> str:
    is_entry = read.value.type is not None and is_named(read.value.type, *_PAIRS)
    name = snake_case(read.name or (("key", "value")[_index(read)] if is_entry else "item"))
    if name.rstrip("0123456789") == "item":
        if _index(read) in given:
            return given[_index(read)]
        return _ORDINALS[_index(read)] if _index(read) < len(_ORDINALS) else whole.name
    return identifier(name)


def _put_parts(parent: Node, reads: set[core.Subscript], parts: list[core.Name]) -> Node:
    if isinstance(parent, core.Subscript) and parent in reads:
        return parts[_index(parent)]
    return replace_children(parent, lambda child: _put_parts(child, reads, parts))
