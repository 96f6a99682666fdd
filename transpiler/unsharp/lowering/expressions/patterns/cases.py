"""A pattern as the `case` of a `match`, where Python's pattern means exactly the same."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context, ready
from unsharp.lowering.expressions.collections import tuples
from unsharp.lowering.expressions.invocation import members
from unsharp.lowering.expressions.patterns import bindings, tests
from unsharp.lowering.expressions.storage import variables
from unsharp.lowering.values import copies, shapes, type_tests
from unsharp.model import bound
from unsharp.model.symbols import Local
from unsharp.model.types import (
    BOOL,
    ArrayType,
    TupleType,
    Type,
    can_be_null,
    is_named,
    user_definition,
    without_nullable,
)


def as_case(ctx: Context, pattern: bound.Pattern) -> core.Pattern | None:
    match pattern:
        case bound.AnyPattern(variable):
            return _captured(ctx, core.CapturePattern(), variable, pattern.type)
        case bound.ConstantPattern(operator="=="):
            return _constant(ctx, pattern)
        case bound.BinaryPattern("or"):
            options = _all_as_cases(ctx, tests.options(pattern))
            return None if options is None else core.OrPattern(options)
        case bound.BinaryPattern("and", left, bound.AnyPattern(variable)):
            tested = as_case(ctx, left)
            is_named_already = isinstance(tested, core.CapturePattern)
            return None if is_named_already else _captured(ctx, tested, variable, pattern.type)
        case bound.ObjectPattern(variable=variable):
            return _captured(ctx, _object(ctx, pattern), variable, pattern.type)
        case bound.ListPattern(items, variable) if _is_list(pattern.type):
            parts = _all_as_cases(ctx, items)
            whole = None if parts is None else core.SequencePattern(parts)
            return _captured(ctx, whole, variable, pattern.type)
        case bound.SlicePattern(None | bound.AnyPattern() as inner):
            rest = core.CapturePattern() if inner is None else as_case(ctx, inner)
            if isinstance(rest, core.CapturePattern):
                rest.is_star = True
                return rest
    return None


def _is_list(type_: Type) -> bool:
    return isinstance(type_, ArrayType) or is_named(type_, "System.Collections.Generic.List")


def _all_as_cases(ctx: Context, patterns: list[bound.Pattern]) -> list[core.Pattern] | None:
    cases = [case for pattern in patterns if (case := as_case(ctx, pattern))]
    return cases if len(cases) == len(patterns) else None


def _captured(
    ctx: Context, case: core.Pattern | None, local: Local | None, static: Type
) -> core.Pattern | None:
    if not case or not local or not bindings.needs_assigning(ctx, local):
        return case
    name = variables.plain_name(ctx, local)
    if name is None or copies.needs_copy(ctx, local.type):
        return None
    if local in ctx.fact(Captures).watched:
        return None  # In a loop, it may need a new cell for each turn.
    if local.type != static and not bindings.binds_subject_itself(ctx, static, local.type):
        return None
    return core.CapturePattern(None if isinstance(case, core.CapturePattern) else case, name)


def _constant(ctx: Context, pattern: bound.ConstantPattern) -> core.Pattern | None:
    wanted = tests.compared_value(pattern)
    if bound.is_null(wanted):
        return core.ValuePattern(build.constant(None))
    value = ctx.value(wanted)
    if isinstance(value, core.Unary) and isinstance(value.operand, core.Constant):
        value = build.constant(wanted.constant)
    is_dotted = _is_dotted(value) and wanted.constant == wanted.constant
    if not (is_dotted or isinstance(value, core.Constant)):
        return None
    if not tests.is_boxed(pattern.type) or wanted.type == BOOL:
        return core.ValuePattern(value)
    match type_tests.pattern_class(ctx, pattern.type, wanted.type):
        case core.Global("str"):
            return core.ValuePattern(value)
        case core.Global("int" | "float") as class_:
            return core.ClassPattern(class_, [core.ValuePattern(value)])
    return None


def _is_dotted(value: core.Expr) -> bool:
    """`Color.RED`, but not `f().RED`."""
    if not isinstance(value, core.Attribute):
        return False
    return isinstance(value.value, core.Name | core.Global | core.FreeName) or _is_dotted(
        value.value
    )


def _object(ctx: Context, pattern: bound.ObjectPattern) -> core.Pattern | None:
    static = without_nullable(pattern.type)
    tested = pattern.tested or static
    is_tuple = isinstance(tested, TupleType) or (
        pattern.deconstruct is not None and tuples.is_python_tuple(pattern.deconstruct)
    )
    if is_tuple and pattern.positional and not pattern.members and tested == static:
        items = _all_as_cases(ctx, pattern.positional)
        return None if items is None else core.SequencePattern(items, is_tuple=True)
    has_parts = pattern.positional is not None or bool(pattern.members)
    if not has_parts and not can_be_null(pattern.type):
        return core.CapturePattern() if tested == static else None
    if has_parts and not user_definition(tested):
        return None
    class_ = type_tests.pattern_class(ctx, pattern.type, tested)
    if (
        class_
        and pattern.positional
        and not pattern.members
        and _is_in_field_order(ctx, pattern, tested)
    ):
        items = _all_as_cases(ctx, pattern.positional)
        return None if items is None else core.ClassPattern(class_, items)
    attributes = _attributes(ctx, pattern, tested)
    if class_ is None or attributes is None:
        return None
    cases = _all_as_cases(ctx, list(attributes.values()))
    return None if cases is None else core.ClassPattern(class_, cases, list(attributes))


def _is_in_field_order(ctx: Context, pattern: bound.ObjectPattern, tested: Type) -> bool:
    """Whether it is a dataclass whose `__match_args__` start with what `Deconstruct` gives."""
    definition = user_definition(tested)
    shape = ctx.plan(shapes.Shapes)[definition] if definition else None
    positional = pattern.deconstruct and members.positional(pattern.deconstruct)
    return shape is not None and positional == list(shape.given.values())


def _attributes(
    ctx: Context, pattern: bound.ObjectPattern, tested: Type
) -> dict[str, bound.Pattern] | None:
    """The sub-patterns by attribute, if each tests a different plain attribute."""
    probe = ctx.subjects[pattern.subject] = build.temporary("subject")
    reads = [(member.value, member.pattern) for member in pattern.members]
    if pattern.positional is not None:
        positional = pattern.deconstruct and members.positional(pattern.deconstruct)
        if not positional:
            return None
        reads[:0] = [
            (tuples.member_of(ready(probe, tested), member, item.type), item)
            for member, item in zip(positional, pattern.positional, strict=True)
            if not (isinstance(item, bound.AnyPattern) and item.variable is None)
        ]
    found: dict[str, bound.Pattern] = {}
    for read, inner in reads:
        match ctx.value(read):
            case core.Attribute(core.Name(), name) if name not in found:
                found[name] = inner
            case _:
                return None
    return found
