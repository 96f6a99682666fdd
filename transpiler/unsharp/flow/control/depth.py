"""The recursion that may go deeper than Python allows unless it is told.

int Sum(int n) => n <= 0 ? 0 : n + Sum(n - 1);       // Shallow if it is only given `Sum(10)`.
int Bits(int n) => n < 2 ? 1 : 1 + Bits(n / 2);      // Shallow: halving ends in 64 steps.
int Gcd(int a, int b) => b == 0 ? a : Gcd(b, a % b); // Shallow: Euclid's takes 93 at most.
int Cost() => 1 + inner.Cost();                      // Shallow if `Main` builds a short chain.
int Size(Node n) => 1 + Size(n.Next);                // Deep.
"""

from __future__ import annotations

import math

from unsharp.flow.control.lazy_calls import real_callees
from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.components import components
from unsharp.flow.graph.functions import Functions
from unsharp.flow.members.hierarchy import lineage, owner_of
from unsharp.flow.members.member_uses import Access, MemberUses, has_storage, is_chaining
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method, Parameter
from unsharp.model.types import is_integer, user_definition

# Of Python's 1,000 frames. A call may take three, through a comprehension and a decorator.
_SHALLOW = 250
_HALVINGS, _EUCLID = 64, 93
_REPEATING = (bound.While, bound.DoWhile, bound.For, bound.ForEach, bound.Lambda)


def deep_cycles(program: Program) -> list[set[Method]]:
    """Groups of methods that call each other."""
    calls = program.fact(Calls)
    recursive = [m for m in program.fact(Functions).code if m in calls.recursive]
    live = [method for method in recursive if method in calls.live]
    callees = {m: [c for c in real_callees(program, m) if c in calls.recursive] for m in live}
    groups = (g for g in components(live, callees.__getitem__) if g[1:] or g[0] in callees[g[0]])
    depths = [(cycle, _depth(program, cycle)) for cycle in map(set, groups)]
    together = sum(depth for _, depth in depths if depth <= _SHALLOW)  # One may call the next.
    return [cycle for cycle, depth in depths if max(depth, together) > _SHALLOW]


def _depth(program: Program, cycle: set[Method]) -> float:
    method, *others = cycle
    sites = None if others else program.fact(Calls).plain_sites(method)
    depths = [_depth_by(program, method, p, sites) for p in method.parameters] if sites else []
    return min([*depths, _length_of_chain(program, cycle) * len(cycle)])


def _depth_by(
    program: Program, method: Method, parameter: Parameter, sites: list[bound.Call | bound.New]
) -> float:
    """The depth that the progress of one parameter allows."""
    if not is_integer(parameter.type) or program.fact(Captures).is_reassigned(parameter):
        return math.inf
    ranges, around = program.fact(Ranges), program.fact(Functions).around
    inner = [site for site in sites if around(site) is method]
    passed = [_argument(site, parameter) for site in inner]
    steps = [step for step in passed if isinstance(step, bound.Binary) and not step.method]
    if len(steps) < len(inner):
        return math.inf
    if all(_is_halving(ranges, step, parameter) for step in steps):
        return _HALVINGS
    if all(_is_euclid(program, *each, parameter) for each in zip(inner, steps, strict=True)):
        return _EUCLID
    firsts = [
        _argument(site, parameter) or parameter.default for site in sites if site not in inner
    ]
    signs = {step.operator for step in steps}
    is_steady = all(_names(s.left, parameter) and ranges.of(s.right)[0] > 0 for s in steps)
    if signs not in ({"+"}, {"-"}) or not is_steady or any(map(ranges.may_overflow, steps)):
        return math.inf
    starts = [ranges.of(first) for first in firsts if first]
    ends = [ranges.of(step) for step in steps]
    if not starts or len(starts) < len(firsts):
        return math.inf
    lows, highs = (starts, ends) if signs == {"+"} else (ends, starts)
    return max(max(high for _, high in highs) - min(low for low, _ in lows), 0) + 1


def _argument(site: bound.Call | bound.New, parameter: Parameter) -> bound.Expr | None:
    given = (a.value for a in site.arguments if a.parameter is parameter and not a.ref_kind)
    return next(given, None)


def _names(expr: bound.Expr | None, parameter: object) -> bool:
    return isinstance(expr, bound.VariableUse) and expr.variable is parameter


def _is_halving(ranges: Ranges, step: bound.Binary, parameter: Parameter) -> bool:
    if step.operator not in ("/", ">>") or not _names(step.left, parameter):
        return False
    low, high = ranges.of(step.right)
    shrinks = low >= 2 if step.operator == "/" else 1 <= low <= high < 32
    return shrinks and ranges.of(step.left)[0] > 0


def _is_euclid(
    program: Program, site: bound.Call | bound.New, step: bound.Binary, divisor: Parameter
) -> bool:
    match step:
        case bound.Binary("%", bound.VariableUse(Parameter() as dividend), right):
            is_kept = not program.fact(Captures).is_reassigned(dividend)
            return is_kept and _names(right, divisor) and _names(_argument(site, dividend), divisor)
    return False


def _length_of_chain(program: Program, cycle: set[Method]) -> float:
    """How many objects the calls can pass through, if each hands on to one that is older."""
    calls, around = program.fact(Calls), program.fact(Functions).around
    inner = [site for method in cycle for site in calls.sites(method) if around(site) in cycle]
    if not all(_goes_to_older_object(program, site) for site in inner):
        return math.inf
    owners, main = set(map(owner_of, cycle)), program.entry_point
    made = [
        new
        for new in program.nodes(bound.New)
        if (definition := user_definition(new.type)) and not owners.isdisjoint(lineage(definition))
        if not is_chaining(program, new)
    ]
    if main is None or calls.sites(main) or calls.reflects or program.nodes(bound.Goto):
        return math.inf
    is_once = all(
        around(new) is main and not any(isinstance(o, _REPEATING) for o in program.ancestors(new))
        for new in made
    )
    copies = any(found.is_with for found in program.nodes(bound.Initialized))
    return len(made) if is_once and not copies else math.inf


def _goes_to_older_object(program: Program, site: bound.Bound) -> bool:
    """`base.Cost()`, or `inner.Cost()` where only the constructor's argument sets `inner`."""
    receiver = site.receiver if isinstance(site, bound.Call | bound.PropertyAccess) else None
    if isinstance(receiver, bound.This):
        return receiver.is_base
    if not (isinstance(receiver, Access) and isinstance(receiver.receiver, bound.This)):
        return False
    uses, link = program.fact(MemberUses), receiver.member
    if not has_storage(link) or not uses.is_settled_once_built(link):
        return False
    stores = [program.parent(store) for store in uses.stores.get(link, ())]
    given = [store.value if isinstance(store, bound.Assign) else None for store in stores]
    return getattr(link, "initializer", None) is None and all(
        isinstance(value, bound.VariableUse)
        and isinstance(value.variable, Parameter)
        and not program.fact(Captures).is_reassigned(value.variable)
        for value in given
    )
