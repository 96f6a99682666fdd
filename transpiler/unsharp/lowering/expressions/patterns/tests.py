"""The general form of a pattern: a condition, which assigns the pattern's variables."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.expressions.collections import tuples
from unsharp.lowering.expressions.patterns import bindings, lists
from unsharp.lowering.expressions.storage import variables
from unsharp.lowering.values import copies, type_tests
from unsharp.model import bound
from unsharp.model.symbols import Local, TypeKind
from unsharp.model.types import (
    BOOL,
    DYNAMIC,
    NullableType,
    TupleType,
    Type,
    TypeParameter,
    can_be_null,
    is_floating,
    is_named,
    kind_of,
    without_nullable,
)
from unsharp.tree import Node, clone, replace_children, walk

_MIRRORED = {">": "<", ">=": "<="}


@value_rule(bound.Is)
def _is(ctx: Context, question: bound.Is) -> core.Expr:
    return _test_once(ctx, question.pattern, ctx.value(question.operand))


def _test_once(ctx: Context, pattern: bound.Pattern, value: core.Expr) -> core.Expr:
    """Test a value that may be costly, or have effects."""
    value.type = pattern.type
    if isinstance(value, core.Display) and value.kind == "tuple":
        statements: list[core.Stmt] = []
        subject = subject_of(value, statements)
        return build.sequence(statements, test(ctx, pattern, subject))
    is_ignored = isinstance(pattern, bound.AnyPattern) and pattern.variable is None
    if effects.is_cheap(value) or (is_ignored and not effects.writes(value)):
        return test(ctx, pattern, value)
    held = build.temporary(build.name_for(value))
    held.type = pattern.type
    return _assigning(held, value, test(ctx, pattern, held))


def subject_of(value: core.Expr, statements: list[core.Stmt]) -> core.Expr:
    """A value that can be tested many times. A literal tuple stays one, with such items."""
    if not (isinstance(value, core.Display) and value.kind == "tuple"):
        return build.reusable(value, build.name_for(value), statements)
    if effects.writes(value):
        value.items = [build.hold(item, build.name_for(item), statements) for item in value.items]
    else:
        value.items = [subject_of(item, statements) for item in value.items]
    return value


def _assigning(
    name: core.Name, value: core.Expr, condition: core.Expr, is_read_later: bool = False
) -> core.Expr:
    """Give a variable its value where a condition first names it."""
    uses = [n for n in walk(condition) if isinstance(n, core.Name) and n.variable is name.variable]
    if not uses or not _is_evaluated_first(uses[0], condition):
        before = [build.assign(name, value)] if uses or is_read_later else build.evaluate(value)
        return build.sequence([*before], condition)
    is_only_use = len(uses) == 1 and not is_read_later
    assigned = value if is_only_use else core.Walrus(value, name, type=name.type)

    def swap(found: Node) -> Node:
        return assigned if found is uses[0] else replace_children(found, swap)

    return assigned if condition is uses[0] else replace_children(condition, swap)


def _is_evaluated_first(name: core.Name, condition: core.Expr) -> bool:
    while condition is not name:
        match condition:
            case core.Logical(_, [first, *_]) | core.Call(core.Global(), [first, *_]):
                condition = first
            case core.Compare([core.Constant(), first, *_]) | core.Compare([first, *_]):
                condition = first
            case (
                core.Unary(_, first)
                | core.Walrus(first)
                | core.Attribute(first)
                | core.Subscript(first)
            ):
                condition = first
            case _:
                return False
    return True


def test(ctx: Context, pattern: bound.Pattern, subject: core.Expr) -> core.Expr:
    """`subject` is cheap, and is cloned at each use."""
    match pattern:
        case bound.AnyPattern(variable):
            return _bind(ctx, variable, subject, build.constant(True))
        case bound.ConstantPattern():
            return _constant(ctx, pattern, subject)
        case bound.NotPattern(inner):
            return build.negate(test(ctx, inner, subject))
        case bound.BinaryPattern("or"):
            return _any_option(ctx, pattern, subject)
        case bound.BinaryPattern(_, left, right):
            first = test(ctx, left, subject)
            if right.type != pattern.type:
                subject = type_tests.narrowed(ctx, clone(subject), pattern.type, right.type)
            return _both(first, test(ctx, right, subject))
        case bound.ObjectPattern():
            return _object(ctx, pattern, subject)
    assert isinstance(pattern, bound.ListPattern)
    return _list(ctx, pattern, subject)


def _bind(ctx: Context, local: Local | None, value: core.Expr, condition: core.Expr) -> core.Expr:
    """Assign a variable once a condition holds."""
    if local is None or not bindings.needs_assigning(ctx, local):
        return condition
    value = build.call("copy", clone(value)) if copies.needs_copy(ctx, local.type) else clone(value)
    assigned = core.Sequence(variables.declare(ctx, local, value), build.constant(True))
    return build.all_of(condition, assigned)


def compared_value(pattern: bound.ConstantPattern) -> bound.Expr:
    wanted = pattern.value
    while isinstance(wanted, bound.Convert) and wanted.constant is None:
        wanted = wanted.operand
    return wanted


def _constant(ctx: Context, pattern: bound.ConstantPattern, subject: core.Expr) -> core.Expr:
    wanted, operator, static = compared_value(pattern), pattern.operator, pattern.type
    if bound.is_null(wanted):
        return build.is_none(clone(subject))
    if wanted.type == BOOL and static != BOOL:
        return build.compare(clone(subject), "is", build.constant(wanted.constant))
    guard: core.Expr = build.constant(True)
    if is_boxed(static):
        guard = type_tests.is_instance(ctx, clone(subject), static, wanted.type)
        subject = type_tests.narrowed(ctx, clone(subject), static, wanted.type)
    elif isinstance(static, NullableType) and operator != "==":
        guard = build.is_not_none(clone(subject))
    subject = clone(subject)
    if wanted.constant != wanted.constant:
        return build.all_of(guard, build.call("math.isnan", subject))
    if wanted.type == BOOL:
        return subject if wanted.constant else build.negate(subject)
    if operator != "==" and kind_of(wanted.type) is TypeKind.ENUM:
        left = ready(subject, wanted.type)
        return build.all_of(guard, ctx.value(bound.Binary(operator, left, wanted, type=BOOL)))
    is_invertible = operator == "==" or not is_floating(wanted.type)
    return build.all_of(
        guard, core.Compare([subject, ctx.value(wanted)], [operator], is_invertible)
    )


def is_boxed(static: Type) -> bool:
    """Whether values of different types can be in it, which Python might call equal."""
    return (
        static == DYNAMIC
        or isinstance(static, TypeParameter)
        or kind_of(static) is TypeKind.INTERFACE
        or is_named(static, "System.Object", "System.ValueType", "System.Enum")
    )


def options(pattern: bound.Pattern) -> list[bound.Pattern]:
    """The alternatives of `a or b or c`."""
    found: list[bound.Pattern] = []
    while isinstance(pattern, bound.BinaryPattern) and pattern.operator == "or":
        found += reversed(options(pattern.right))
        pattern = pattern.left
    return [pattern, *reversed(found)]


def _any_option(ctx: Context, pattern: bound.Pattern, subject: core.Expr) -> core.Expr:
    alternatives = options(pattern)
    tests = [test(ctx, option, subject) for option in alternatives]
    values = [
        found.operands[1]
        for found, option in zip(tests, alternatives, strict=True)
        if isinstance(option, bound.ConstantPattern)
        and isinstance(found, core.Compare)
        and found.operators == ["=="]
    ]
    if len(values) == len(tests):
        return build.compare(clone(subject), "in", core.Display("tuple", values))
    return build.any_of(*tests)


def _both(first: core.Expr, second: core.Expr) -> core.Expr:
    """`>= 1 and <= 9` is `1 <= x <= 9`."""
    match first, second:
        case (
            core.Compare([same, low], [">" | ">=" as above]),
            core.Compare([subject, high], ["<" | "<=" as below]),
        ) if repr(same) == repr(subject):
            return core.Compare([low, subject, high], [_MIRRORED[above], below], False)
        case (
            core.Call(core.Global("isinstance"), [same, _]),
            core.Logical("and", [core.Compare([subject, _], ["is not"]), *rest]),
        ) if repr(same) == repr(subject):
            return build.all_of(first, *rest)
    return build.all_of(first, second)


def _object(ctx: Context, pattern: bound.ObjectPattern, subject: core.Expr) -> core.Expr:
    static, local = pattern.type, pattern.variable
    tested = pattern.tested or without_nullable(static)
    name = local and bindings.needs_assigning(ctx, local) and variables.plain_name(ctx, local)
    if local and name and bindings.binds_subject_itself(ctx, static, tested):
        # Assigning before the test cannot show: C# lets it be read only after a match.
        before = variables.declare_inline(ctx, local)
        condition, _ = _object_parts(ctx, pattern, name, tested)
        return build.sequence(before, _assigning(name, clone(subject), condition, True))
    condition, narrowed = _object_parts(ctx, pattern, subject, tested)
    return _bind(ctx, local, narrowed, condition)


def _object_parts(
    ctx: Context, pattern: bound.ObjectPattern, subject: core.Expr, tested: Type
) -> tuple[core.Expr, core.Expr]:
    """The test, and the subject as a value of the tested type."""
    static = pattern.type
    tests = []
    if tested != without_nullable(static):
        tests.append(type_tests.is_instance(ctx, clone(subject), static, tested))
        subject = type_tests.narrowed(ctx, clone(subject), static, tested)
    else:
        tests.append(_is_present(ctx, pattern, subject))
    if pattern.positional is not None:
        tests.append(_positional(ctx, pattern, pattern.positional, subject, tested))
    for member in pattern.members:
        ctx.subjects[pattern.subject] = subject
        tests.append(_test_once(ctx, member.pattern, ctx.value(member.value)))
    return build.all_of(*tests), subject


def _is_present(ctx: Context, pattern: bound.Pattern, subject: core.Expr) -> core.Expr:
    value = bindings.tested_value(ctx, pattern)
    has_parts = (
        not isinstance(pattern, bound.ObjectPattern) or pattern.members or pattern.positional
    )
    is_needless = not can_be_null(pattern.type) or (
        has_parts and value and ctx.fact(Nullness).is_never_null(value)
    )
    return build.constant(True) if is_needless else build.is_not_none(clone(subject))


def _positional(
    ctx: Context,
    pattern: bound.ObjectPattern,
    items: list[bound.Pattern],
    subject: core.Expr,
    tested: Type,
) -> core.Expr:
    statements: list[core.Stmt] = []
    tests: list[core.Expr] = []
    subject = clone(subject)
    subject.type = tested
    if pattern.deconstruct and not tuples.is_python_tuple(pattern.deconstruct):
        types = [item.type for item in items]
        subject = tuples.deconstructed(ctx, subject, pattern.deconstruct, types, statements)
        if not isinstance(subject, core.Display):
            subject = build.hold(subject, "parts", statements)
    elif not pattern.deconstruct and not isinstance(tested, TupleType):
        size = build.compare(build.call("len", clone(subject)), "==", build.constant(len(items)))
        tests += [build.call("isinstance", clone(subject), build.known("tuple")), size]
    for index, item in enumerate(items):
        if isinstance(subject, core.Display):
            tests.append(_test_once(ctx, item, clone(subject.items[index])))
        else:
            tests.append(_test_once(ctx, item, build.element(clone(subject), index)))
    return build.sequence(statements, build.all_of(*tests))


def _has_length(
    is_present: core.Expr, indexed: lists.BuiltInList, count: int, is_exact: bool
) -> core.Expr:
    if not (count or is_exact):
        return is_present
    length = indexed.length()
    match length:
        case core.Call(core.Global("len"), [items]) if count == 1 and not is_exact:
            return build.call("bool", items)
        case core.Call(core.Global("len"), [items]) if count == 0:
            return build.all_of(is_present, core.Unary("not", items))
    return build.all_of(
        is_present, build.compare(length, "==" if is_exact else ">=", build.constant(count))
    )


def _list(ctx: Context, pattern: bound.ListPattern, subject: core.Expr) -> core.Expr:
    items = pattern.items
    indexed = lists.indexed(ctx, ready(subject, without_nullable(pattern.type)))
    gap = next((i for i, item in enumerate(items) if isinstance(item, bound.SlicePattern)), None)
    count = len(items) - (gap is not None)
    tests = [_has_length(_is_present(ctx, pattern, subject), indexed, count, gap is None)]
    for index, item in enumerate(items):
        from_end = index - len(items)
        if not isinstance(item, bound.SlicePattern):
            position = index if gap is None or index < gap else from_end
            tests.append(_test_once(ctx, item, indexed.item(position, item.type)))
        elif item.pattern:
            tests.append(
                _test_once(ctx, item.pattern, indexed.part(index, from_end + 1, item.pattern))
            )
    return _bind(ctx, pattern.variable, subject, build.all_of(*tests))
