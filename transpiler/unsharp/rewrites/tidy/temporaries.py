"""Remove the variables that only pass a value on."""

from __future__ import annotations

from itertools import pairwise

from unsharp.core import effects, jumps
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.nodes import Effect
from unsharp.core.templates.inlining import substitute
from unsharp.core.width import width
from unsharp.model.symbols import TypeKind
from unsharp.model.types import BOOL, ArrayType, TupleType, is_integer, kind_of, user_definition
from unsharp.rewrites import suites
from unsharp.rewrites.depth import MOST_TARGETS
from unsharp.rewrites.hoisting.walrus import at_first_use, first_walrus
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import Node, clone, replace_children, walk

_SMALL = 8  # Nodes in a value that needs no name of its own.
_SHORT = 24  # Columns in a value that may be repeated.
_REACH = 16  # Statements in which a temporary is looked for.
_FIRST_EVALUATED = {
    core.Return: "value",
    core.Evaluate: "value",
    core.Assign: "value",
    core.If: "condition",
    core.For: "source",
    core.Match: "subject",
    core.Raise: "exception",
}


def forward(assign: core.Assign, site: Site) -> bool:
    """`t = f(); return t` is `return f()`."""
    match assign, site.at(1):
        case core.Assign([core.Name(variable)], core.Expr() as value), core.Stmt() as user:
            field = _FIRST_EVALUATED.get(type(user))
        case _:
            return False
    uses = site.census[variable]
    if not field or not getattr(user, field) or not site.census.is_private(variable):
        return False
    is_whole = effects.same(getattr(user, field), assign.targets[0])
    is_returned = is_whole and isinstance(user, core.Return) and not assign.hint
    is_remarked_twice = has_comments(user) and has_comments(assign)
    if is_returned and not site.around.is_guarded and not is_remarked_twice:
        uses.mentions, uses.stores = uses.mentions - 2, uses.stores - 1
        return site.replace(2, core.Return(value))
    if uses.mentions != 2 or not variable.is_temporary or assign.hint:
        return False
    if not is_whole and effects.size(value) > _SMALL:
        return False
    merged = at_first_use(getattr(user, field), variable, value)
    if merged is None:
        return False
    setattr(user, field, merged)
    return site.replace(2, user)


def return_directly(assign: core.Assign, site: Site) -> bool:
    """An `out` value need not be assigned just to be returned: `x = 0; return False, x`."""
    match assign, site.at(1):
        case (
            core.Assign([core.Name(variable)], core.Expr() as value),
            core.Return(core.Display("tuple") as results) as ending,
        ) if effects.mentions(variable, results) == 1 and (
            site.census[variable].stores > 1 or effects.is_trivial(value)
        ):
            uses = site.census[variable]
        case _:
            return False
    if (assign.hint or site.around.is_guarded) and not (
        uses.mentions == 2 * uses.stores and _is_never_kept(variable, site)
    ):
        return False
    if not site.census.is_private(variable) or effects.size(value) > _SMALL:
        return False
    if not at_first_use(results, variable, value):
        return False
    site.census.forget(core.Assign(assign.targets, None), *assign.targets)
    return site.replace(2, ending)


def _is_never_kept(variable: core.Variable, site: Site) -> bool:
    """Whether each assignment of it is followed at once by a `return` that reads it."""
    scope = next(iter(site.census[variable].scopes))
    body = scope.body if isinstance(scope, core.Function) else []
    inner = (suite for statement in jumps.nested(body) for suite in jumps.suites(statement))
    passed_on = [
        first
        for suite in (body, *inner)
        for first, second in pairwise(suite)
        if isinstance(first, core.Assign) and isinstance(second, core.Return)
        if effects.same(first.targets[0], core.Name(variable))
        and effects.mentions(variable, second)
    ]
    return len(passed_on) == site.census[variable].stores


def return_whole(assign: core.Assign, site: Site) -> bool:
    """`ok, n = parse(text); return ok, n` is `return parse(text)`."""
    match assign, site.at(1):
        case (
            core.Assign([core.Display() as parts], core.Call() as call),
            core.Return(results) as ending,
        ) if effects.same(parts, results) and not has_comments(ending):
            names = [part.variable for part in parts.items if isinstance(part, core.Name)]
        case _:
            return False
    is_unseen = all(map(site.census.is_private, names)) and not site.around.is_guarded
    # Anything else that can be unpacked, such as a record, would be returned as what it is.
    is_tuple = call.type is None or call.type == BOOL or isinstance(call.type, TupleType)
    if len(names) < len(parts.items) or not (is_unseen and is_tuple):
        return False
    if isinstance(call.function, core.Global) or not site.census.is_confined(
        names[-1], assign, ending
    ):
        return False
    return site.replace(2, core.Return(call))


def propagate(assign: core.Assign, site: Site) -> bool:
    """A temporary for a constant, or for a variable that never changes, is just that."""
    match assign:
        case core.Assign([core.Name(held)], core.Constant() | core.Name() as value, None):
            uses = site.census[held]
        case _:
            return False
    if not held.is_temporary or uses.stores != 1 or not site.census.is_private(held):
        return False
    if isinstance(value, core.Name):
        source = site.census[value.variable]
        if source.stores != 1 or not site.census.is_private(value.variable):
            return False
    rest = site.suite[site.index + 1 : site.index + _REACH]
    if effects.mentions(held, *rest) != uses.mentions - 1 or width(value) > _SHORT:
        return False
    for statement in rest:
        substitute(statement, {held: value})
    site.census.include(*[value] * (uses.mentions - 2))
    return site.replace(1)


def build_in_place(assign: core.Assign, site: Site) -> bool:
    """`t = []; t.append(1); x = t` is `x = []; x.append(1)`."""
    match assign:
        case core.Assign([core.Name(final) as target], core.Name(held)) if held.is_temporary:
            start = _start_of_life(held, site)
        case _:
            return False
    if start is None or not site.census.is_private(held):
        return False
    steps = site.suite[start : site.index]
    is_new = site.census[final].stores == 1
    is_unseen = site.census.is_private(final) and not site.around.is_guarded
    if not (is_new or is_unseen) or effects.mentions(final, *steps):
        return False
    if not is_new and suites.contains((core.Break, core.Continue), *steps):
        return False
    stores = (s for s in walk(*steps) if isinstance(s, core.Assign))
    if first := next((s for s in stores if effects.same(s.targets[0], assign.value)), None):
        first.hint = assign.hint or first.hint
    site.census[final].mentions += site.census[held].mentions - 2
    site.census[final].stores += site.census[held].stores - 1
    site.suite[start : site.index] = [substitute(step, {held: target}) for step in steps]
    return site.replace(1)


def _start_of_life(held: core.Variable, site: Site) -> int | None:
    """The index from which on the suite holds every mention, the one at the site being the last."""
    remaining = site.census[held].mentions - 1
    for index in range(site.index - 1, -1, -1):
        remaining -= effects.mentions(held, site.suite[index])
        if not remaining:
            return index
    return None


def sink(branching: core.If | core.Match, site: Site) -> bool:
    """Branches that assign a temporary can return it, or assign its only user, themselves."""
    user = site.at(1)
    match user:
        case core.Return(core.Name(held)) | core.Assign([core.Name()], core.Name(held)):
            tails = _tails(branching, held) if held.is_temporary else None
        case _:
            return False
    if not tails or site.census[held].mentions != len(tails) + 1:
        return False
    for number, (suite, tail) in enumerate(tails):
        ending = clone(user)
        ending.value, ending.span, ending.trivia = tail.value, tail.span, tail.trivia
        if isinstance(ending, core.Assign) and number:
            ending.hint = None
            site.census.include(core.Assign(ending.targets, None))
        suite[suite.index(tail)] = ending
    return site.replace(2, branching)


def _tails(
    branching: core.If | core.Match, held: core.Variable
) -> list[tuple[list[core.Stmt], core.Assign]] | None:
    """The assignment that ends each branch, unless one has none. The cases cover every value."""
    tails = []
    for suite in suites.inner_suites(branching):
        match suites.last(suite):
            case core.Assign([core.Name(variable)]) as tail if variable is held:
                tails.append((suite, tail))
            case core.If() | core.Match() as inner if found := _tails(inner, held):
                tails += found
            case _ if not suites.ends_in_jump(suite):
                return None
    return tails


def step_afterwards(assign: core.Assign, site: Site) -> bool:
    """`t = i; i += 1; a[t] = x` is `a[i] = x; i += 1`."""
    match assign, site.at(1):
        case core.Assign([core.Name(held)], core.Expr() as counter), core.Stmt() as step if (
            held.is_temporary and _is_step(step, counter, held)
        ):
            remaining = site.census[held].mentions - 1 - effects.mentions(held, step)
        case _:
            return False
    if isinstance(step, core.AugmentedAssign) and _step_within(held, step, site):
        return True
    users: list[core.Stmt] = []
    for user in site.suite[site.index + 2 : site.index + _REACH]:
        if suites.contains((*jumps.JUMPS, *suites.CLOSURES), user) or _can_tell(
            user, counter, site
        ):
            return False
        users.append(user)
        remaining -= effects.mentions(held, user)
        if not remaining:
            site.census.include(*[counter] * (site.census[held].mentions - 2))
            return site.replace(
                2 + len(users), *(substitute(u, {held: counter}) for u in [*users, step])
            )
    return False


def _is_step(statement: core.Stmt, counter: core.Expr, held: core.Variable) -> bool:
    """`i += 1`, or with its wrap: `i = int32(t + 1)`, `i = (t + 1) & 0xFF`."""
    match statement:
        case core.AugmentedAssign(target, "+" | "-", core.Constant()):
            return effects.same(counter, target)
        case core.Assign(
            [target],
            core.Call(core.Global(name="int8" | "int16" | "int32" | "int64"), [stepped])
            | core.Binary(stepped, "&", core.Constant()),
        ) if effects.same(counter, target):
            match stepped:
                case core.Binary(old, "+" | "-", core.Constant()):
                    return effects.same(old, core.Name(held)) or effects.same(old, counter)
    return False


def step_first(statement: core.Stmt, site: Site) -> bool:
    """`if (n := n + 1) % 20:` is `n += 1` and then `if n % 20:`."""
    field = _FIRST_EVALUATED.get(type(statement), "value")
    root = getattr(statement, field)
    if root is None or (site.around.is_elif and isinstance(statement, core.If)):
        return False
    step = first_walrus(root, lambda found: not found.target.variable.is_temporary)
    if step is None:
        return False
    if isinstance(statement, core.If) and not effects.mentions(step.target.variable, step.value):
        return False
    if isinstance(statement, core.AugmentedAssign) and effects.conflict(statement.target, step):
        return False

    def stepped(found: Node) -> Node:
        return clone(step.target) if found is step else replace_children(found, stepped)

    setattr(statement, field, stepped(root))
    site.census[step.target.variable].mentions += 1
    first = core.Assign([step.target], step.value, span=statement.span)
    return site.replace(1, first, statement)


def unpack_in_place(assign: core.Assign, site: Site) -> bool:
    """`t, digit = divmod(n, 10); n = t` is `n, digit = divmod(n, 10)`."""
    match assign, site.at(1):
        case (
            core.Assign([core.Display(_, targets)]),
            core.Assign([core.Name() as final], core.Name(held) as part, None) as moving,
        ) if held.is_temporary and site.census[held].mentions == 2 and not has_comments(moving):
            places = [index for index, target in enumerate(targets) if effects.same(target, part)]
        case _:
            return False
    if not places or effects.mentions(final.variable, *targets):
        return False
    if not all(isinstance(target, core.Name) for target in targets):
        return False
    targets[places[0]] = final
    return site.replace(2, assign)


def read_later(assign: core.Assign, site: Site) -> bool:
    """`t = rates[0]; at[0] += 1; use(t)` needs no `t` if the two arrays cannot be one."""
    match assign, site.at(1):
        case (
            core.Assign([core.Name(held)], core.Subscript(core.Name(type=read), index)),
            core.AugmentedAssign(core.Subscript(core.Name(type=changed), place), _, amount) as step,
        ) if held.is_temporary and not site.around.program.has_handlers:
            is_plain = all(isinstance(e, core.Name | core.Constant) for e in (index, place, amount))
        case _:
            return False
    if not (is_plain and isinstance(read, ArrayType) and isinstance(changed, ArrayType)):
        return False
    if (
        not is_integer(changed.element)
        or is_integer(read.element)
        or kind_of(read.element) is TypeKind.ENUM
    ):
        return False
    return site.replace(2, step, assign)


def _step_within(held: core.Variable, step: core.AugmentedAssign, site: Site) -> bool:
    """`t = i; i -= 1; a[t] = a[i]` is `a[i] = a[i - 1]; i -= 1`."""
    match step.target, site.at(2):
        case core.Name(counter) as old, core.Assign() | core.Evaluate() as user:
            is_only_user = site.census[held].mentions == 1 + effects.mentions(held, user)
        case _:
            return False
    if not is_only_user or not effects.mentions(counter, user):
        return False
    is_unseen = site.census.is_private(counter) and not site.around.is_guarded
    if (
        not is_unseen
        or counter in effects.Footprint(user).assigned
        or suites.contains(core.Lambda, user)
    ):
        return False
    site.census.include(*[old] * (site.census[held].mentions - 2))
    new = core.Binary(old, step.operator, step.value, type=old.type)
    return site.replace(3, substitute(user, {held: old, counter: new}), step)


def chain_targets(assign: core.Assign, site: Site) -> bool:
    """`t = f(); a.x = t; b = t` is `a.x = b = f()`."""
    match assign:
        case core.Assign([core.Name(held) as saved], core.Expr() as value, None) if (
            held.is_temporary
        ):
            count = site.census[held].mentions - 1
        case _:
            return False
    following = site.suite[site.index + 1 : site.index + 1 + count]
    stores = [s for s in following if isinstance(s, core.Assign) and effects.same(s.value, saved)]
    if not 1 < count == len(stores) <= MOST_TARGETS or any(store.hint for store in stores):
        return False
    return site.replace(count + 1, core.Assign([t for s in stores for t in s.targets], value))


def _can_tell(user: core.Stmt, counter: core.Expr, site: Site) -> bool:
    """Whether the statement, or a handler of its exception, could see that the step comes late."""
    if isinstance(counter, core.Name) and site.census.is_private(counter.variable):
        return site.around.is_guarded or effects.mentions(counter.variable, user) > 0
    is_cell = isinstance(counter, core.Attribute) and counter.name == "value"
    if is_cell or not effects.is_trivial(counter):  # A cell may stand for any other place.
        return True
    owners = [found for found in walk(counter) if isinstance(found, core.Name | core.Attribute)]
    changed = [target for found in walk(user) for target in effects.targets_of(found)]
    return any(effects.same(owner, target) for owner in owners for target in changed) or any(
        _may_look_at(found, counter, site) for found in walk(user)
    )


def _may_look_at(found: Node, counter: core.Expr, site: Site) -> bool:
    match found:
        case core.Attribute(name=name):
            is_same_name = name in ("value", getattr(counter, "name", None))
            return is_same_name or name in site.around.program.computed
        case core.Subscript(core.Expr(type=type_)):
            is_caught = site.around.program.minds_bad_indexes or site.around.is_guarded
            return is_caught or type_ is None or bool(user_definition(type_))
        case core.Call(effect=effect) | core.Binary(effect=effect):
            return site.around.program.has_handlers or effect is not Effect.NONE
        case core.Name():
            return effects.same(found, counter)
    return isinstance(found, core.Await | core.Yield | core.Formatted | core.Comprehension)


def fill_cell(assign: core.Assign, site: Site) -> bool:
    """`x = Ref(None); x.value = 1` is `x = Ref(1)`."""
    match assign, site.at(1):
        case (
            core.Assign(
                [core.Name(cell)], core.Call(core.Global("Ref"), [core.Constant(None)]) as new
            ),
            core.Assign([core.Attribute(core.Name(owner), "value")], core.Expr() as value),
        ) if owner is cell and not effects.mentions(cell, value):
            new.arguments = [value]
            return site.replace(2, assign)
    return False
