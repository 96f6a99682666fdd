"""A call of a user's method: named, optional, `params`, `ref` and `out` arguments."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.dispatch import Dispatch
from unsharp.flow.storage.effects import Effects
from unsharp.flow.storage.references import Passing, References
from unsharp.lowering.context import Context
from unsharp.lowering.expressions.collections import covariance
from unsharp.lowering.expressions.invocation import parameters
from unsharp.lowering.expressions.storage import places, references, results, variables
from unsharp.lowering.plans import overload_sets
from unsharp.lowering.values import copies, defaults, generics
from unsharp.model import bound
from unsharp.model.symbols import Method, Parameter, TypeKind
from unsharp.model.types import BOOL, VOID, Type, substitute
from unsharp.tree import clone

# The lowered arguments, in their order of evaluation.
Values = dict[Parameter, core.Expr]


def call(
    ctx: Context,
    function: core.Expr,
    method: Method,
    arguments: list[bound.Argument],
    type_arguments: tuple[Type, ...] = (),
    is_spread: bool = False,
) -> core.Expr:
    """With `is_spread`, the items of a `params` array are passed one by one."""
    values: Values = {}
    written_back: dict[Parameter, bound.Expr] = {}
    before: list[core.Stmt] = []
    effect = Effect.WRITES if _is_invoke(method) else ctx.fact(Effects).of(method)
    for argument in arguments:
        parameter = argument.parameter
        passing = ctx.fact(References).passing(parameter)
        if argument.ref_kind in ("ref", "out"):
            checks = covariance.referenced(ctx, argument.value)
            function = _run_before(checks, function, values, before)
        if passing is Passing.RETURNED:
            pins: list[core.Stmt] = []
            place = written_back[parameter] = _pinned(ctx, argument, arguments, method, pins)
            function = _run_before(pins, function, values, before)
            if parameter.ref_kind == "ref":
                values[parameter] = ctx.value(place)
        elif passing is Passing.CELL:
            values[parameter], effect = references.cell_of(ctx, argument.value), Effect.WRITES
        elif parameter.ref_kind:
            values[parameter] = ctx.value(argument.value)
        else:
            values[parameter] = results.kept(ctx, argument.value)
    for parameter in method.parameters:
        if parameter.default and parameter not in values:
            if defaults.varies(ctx, parameter.type):
                closed = substitute(parameter.type, generics.substitution(method, type_arguments))
                values[parameter] = defaults.default_value(ctx, closed)
            if ctx.fact(References).passing(parameter) is Passing.CELL:
                given = values.get(parameter) or ctx.value(parameter.default)
                values[parameter] = references.new_cell(given)
    if _can_use_keywords(ctx, method):
        placed = _with_keywords(ctx, method, arguments, values)
    else:
        function = _run_before(_held_if_reordered(ctx, method, values), function, {}, before)
        placed = _by_position(ctx, method, values)
    if is_spread:
        array = placed.pop()
        placed += array.items if isinstance(array, core.Display) else [core.Starred(array)]
    leading = generics.type_arguments(ctx, method, type_arguments)
    result: core.Expr = core.Call(function, [*leading, *placed], effect)
    if written_back:
        result = _write_back(ctx, result, method, written_back)
    return build.sequence(before, result)


def _is_invoke(method: Method) -> bool:
    return method.owner is not None and method.owner.kind is TypeKind.DELEGATE


def _pinned(
    ctx: Context,
    argument: bound.Argument,
    arguments: list[bound.Argument],
    method: Method,
    statements: list[core.Stmt],
) -> bound.Expr:
    place = argument.value
    if isinstance(place, bound.VariableUse) and place.declares:
        statements += variables.declare_inline(ctx, place.variable)
        return bound.VariableUse(place.variable, type=place.type, span=place.span)
    whole_call = bound.Call(None, method, None, arguments, type=method.type)
    return places.pin(ctx, place, statements, [whole_call])


def _run_before(
    steps: list[core.Stmt], function: core.Expr, values: Values, before: list[core.Stmt]
) -> core.Expr:
    """Run `steps` before the call, but after what was to be evaluated before them."""
    if not steps:
        return function
    owner = function.value if isinstance(function, core.Attribute) else function
    if effects.conflict(owner, *steps):
        held = build.hold(owner, build.name_for(owner), before)
        if isinstance(function, core.Attribute):
            function.value = held
        else:
            function = held
    for parameter, value in values.items():
        if effects.conflict(value, *steps):
            values[parameter] = build.hold(value, build.name_for(value, parameter.name), before)
    before += steps
    return function


def _can_use_keywords(ctx: Context, method: Method) -> bool:
    """Whether every method that the call may reach has the same names and defaults."""
    if _is_invoke(method) or method.associated:
        return False
    dispatch = ctx.fact(Dispatch)
    if dispatch.stands_alone(method):
        return True
    if any(parameter.is_params for parameter in method.parameters):
        return False
    shapes = {
        tuple((p.name, p.default and p.default.span.text) for p in relative.parameters)
        for relative in dispatch.family(method)
        if relative.name == method.name
    }
    return len(shapes) == 1


def _with_keywords(
    ctx: Context, method: Method, arguments: list[bound.Argument], values: Values
) -> list[core.Expr]:
    """Python evaluates keyword arguments as they are written, as C# does."""
    order = parameters.passed(ctx, method)
    named = [argument.parameter for argument in arguments if argument.is_named]
    last_unnamed = max((i for i, p in enumerate(values) if p not in named), default=-1)
    for parameter in order:
        # A default is made once in Python, and a struct could be changed.
        if parameter.default and parameter not in values and copies.needs_copy(ctx, parameter.type):
            values[parameter] = ctx.value(parameter.default)
    placed: list[core.Expr] = []
    is_positional = True
    for index, (parameter, value) in enumerate(values.items()):
        is_positional &= order[index] is parameter and index <= last_unnamed
        if overload_sets.is_starred(ctx, parameter):
            placed += value.items if isinstance(value, core.Display) else [core.Starred(value)]
        else:
            placed.append(value if is_positional else core.Keyword(ctx.variable(parameter), value))
    return placed


def _held_if_reordered(ctx: Context, method: Method, values: Values) -> list[core.Stmt]:
    steps: list[core.Stmt] = []
    is_reordered = list(values) != [p for p in method.parameters if p in values]
    if is_reordered and effects.writes(*values.values()):
        for parameter, value in values.items():
            if not isinstance(value, core.Constant):
                values[parameter] = build.hold(value, ctx.spell(parameter.name), steps)
    return steps


def _by_position(ctx: Context, method: Method, values: Values) -> list[core.Expr]:
    placed = []
    for parameter in parameters.passed(ctx, method):
        if parameter in values:
            placed.append(values[parameter])
        elif parameter.default:
            placed.append(ctx.value(parameter.default))
    return placed


def _write_back(
    ctx: Context, call: core.Expr, method: Method, written_back: dict[Parameter, bound.Expr]
) -> core.Expr:
    result = build.temporary("ok" if method.type == BOOL else "result")
    targets: list[core.Expr] = [] if method.type == VOID else [result]
    after: list[core.Stmt] = []
    for parameter in ctx.fact(References).returned(method):
        place = written_back[parameter]
        target = places.target(ctx, place)
        if target is None:
            target = build.temporary(ctx.spell(parameter.name))
            after += places.store(ctx, place, clone(target))
        targets.append(target)
    unpacked = core.Display("tuple", targets) if len(targets) > 1 else targets[0]
    value = build.constant(None) if method.type == VOID else clone(result)
    return core.Sequence([build.assign(unpacked, call), *after], value)
