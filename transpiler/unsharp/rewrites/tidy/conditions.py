"""Shorter conditions: chains, `in`, and one call for several."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.model.types import BOOL, DOUBLE, FLOAT, STRING, user_definition

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_FOUND = {("!=", -1): True, (">", -1): True, (">=", 0): True, ("==", -1): False, ("<", 0): False}
_TAKING_TUPLES = ("startswith", "endswith")


def join(operator: str, *operands: core.Expr) -> core.Expr:
    return simplify_logical(core.Logical(operator, list(operands)))


def is_bool(expr: core.Expr) -> bool:
    match expr:
        case core.Compare() | core.Unary("not") | core.Constant(bool()):
            return True
        case core.Logical(_, operands):
            return all(map(is_bool, operands))
    return expr.type == BOOL or build.is_call(expr, "isinstance", "any", "all", "bool")


def as_bool(condition: core.Expr) -> core.Expr:
    return condition if is_bool(condition) else build.call("bool", condition, effect=Effect.NONE)


def simplify_logical(expr: core.Logical) -> core.Expr:
    is_and = expr.operator == "and"
    operands: list[core.Expr] = []
    for operand in expr.operands:
        is_nested = isinstance(operand, core.Logical) and operand.operator == expr.operator
        for part in (
            operand.operands if isinstance(operand, core.Logical) and is_nested else [operand]
        ):
            if (
                operands
                and isinstance(last := operands[-1], core.Constant)
                and bool(last.value) == is_and
            ):
                operands.pop()
            merged = _merged(operands[-1], part, is_and) if operands else None
            operands[len(operands) - bool(merged) :] = [merged or part]
    if len(operands) > 1 and build.is_constant(operands[-1], is_and) and is_bool(operands[-2]):
        operands.pop()
    expr.operands = operands
    return expr if len(operands) > 1 else operands[0]


def _merged(first: core.Expr, second: core.Expr, is_and: bool) -> core.Expr | None:
    if is_and and (sufficient := _class_test_alone(first, second)):
        return sufficient
    if isinstance(first, core.Compare) and isinstance(second, core.Compare):
        if first.effect is Effect.WRITES or second.effect is Effect.WRITES:
            return None
        if len(first.operators) == len(second.operators) == 1:
            return _membership(first, second, is_and) or (_chain(first, second) if is_and else None)
    return _implied_by_truth(first, second, is_and) or (
        None if is_and else _one_call(first, second)
    )


def _class_test_alone(first: core.Expr, second: core.Expr) -> core.Expr | None:
    """An instance of a class is not None, and need not be tested twice."""
    for test, other in (first, second), (second, first):
        subject = _subject_of_class_test(test)
        if not (subject and isinstance(subject, core.Name)):
            continue
        if effects.same(other, test) or effects.same(other, build.is_not_none(subject)):
            return test
    return None


def _subject_of_class_test(test: core.Expr) -> core.Expr | None:
    match test:
        case core.Call(core.Global("isinstance"), [subject, core.Global(name)]):
            return None if name == "object" else subject
        case core.Compare([core.Call(core.Global("type"), [subject]), core.Global()], ["is"]):
            return subject
    return None


def _implied_by_truth(first: core.Expr, second: core.Expr, is_and: bool) -> core.Expr | None:
    """`x is not None and bool(x)` is `bool(x)`, and `x is None or not x` is `not x`."""
    match first, second, is_and:
        case (
            core.Compare([tested, core.Constant(None)], ["is not"]),
            core.Call(core.Global("bool"), [items]),
            True,
        ) | (
            core.Compare([tested, core.Constant(None)], ["is"]),
            core.Unary("not", items),
            False,
        ) if effects.is_trivial(tested) and effects.same(tested, items):
            return second
    return None


def _chain(first: core.Compare, second: core.Compare) -> core.Expr | None:
    """`i >= 0 and i < n` is `0 <= i < n`."""
    is_equality = first.operators == second.operators == ["=="]
    if not is_equality and (
        first.operators[0][0] not in "<>" or second.operators[0][0] not in "<>"
    ):
        return None
    is_number = all(operand.type in (FLOAT, DOUBLE) for operand in first.operands)
    if not (first.is_invertible or is_number or all(map(effects.is_trivial, first.operands))):
        return None
    if effects.writes(first, second):
        return None
    signs = [*first.operators, *second.operators]
    (_, shared), (same_shared, _) = first.operands, second.operands
    if all(">" in sign for sign in signs) and effects.same(shared, same_shared):
        is_chain = effects.is_trivial(shared) and not _is_fixed(shared)
        operands = [*first.operands, second.operands[1]]
        return core.Compare(operands, signs, type=BOOL) if is_chain else None
    (low, middle), lower = _ascending(first)
    (same_middle, high), upper = _ascending(second)
    is_bound = _is_fixed(middle)
    if is_bound or not effects.same(middle, same_middle) or not effects.is_cheap(middle):
        return None
    return core.Compare([low, middle, high], [lower, upper], type=BOOL)


def _ascending(expr: core.Compare) -> tuple[list[core.Expr], str]:
    operator = expr.operators[0]
    return (
        (expr.operands, operator)
        if ">" not in operator
        else (expr.operands[::-1], _MIRRORED[operator])
    )


def _membership(first: core.Compare, second: core.Compare, is_and: bool) -> core.Expr | None:
    """`x == 1 or x == 2` is `x in (1, 2)`."""
    equal, within = ("!=", "not in") if is_and else ("==", "in")
    (subject, known), (same_subject, option) = first.operands, second.operands
    options = [known]
    if first.operators == [within] and isinstance(known, core.Display) and known.kind == "tuple":
        options = known.items
    elif first.operators != [equal]:
        return None
    if second.operators != [equal] or not _is_fixed(option) or not _is_fixed(options[-1]):
        return None
    if not effects.is_cheap(subject) or not effects.same(subject, same_subject):
        return None
    return core.Compare([subject, build.display("tuple", *options, option)], [within], type=BOOL)


def _is_fixed(expr: core.Expr) -> bool:
    """A literal, or a constant that is known by its capitals."""
    match expr:
        case core.Attribute(name=name) | core.Name(core.Variable(name)) | core.Global(name):
            return name.isupper() and effects.is_trivial(expr) and expr.type not in (FLOAT, DOUBLE)
    return isinstance(expr, core.Constant)


def _one_call(first: core.Expr, second: core.Expr) -> core.Expr | None:
    """`isinstance(x, A) or isinstance(x, B)`, and the like for `startswith`."""
    if not (isinstance(first, core.Call) and isinstance(second, core.Call)):
        return None
    if effects.writes(first, second) or not effects.same(first.function, second.function):
        return None
    match first.function, first.arguments, second.arguments:
        case core.Global("isinstance"), [subject, known], [other, option]:
            if effects.same(subject, other) and not any(
                type(c) is core.Display for c in (known, option)
            ):
                first.arguments[1] = core.Binary(known, "|", option)
                return first
        case core.Attribute(name=name), [known], [core.Constant() as option] if (
            name in _TAKING_TUPLES
        ):
            options = known.items if isinstance(known, core.Display) else [known]
            first.arguments = [build.display("tuple", *options, option)]
            return first
    return None


def simplify_comparison(expr: core.Compare) -> core.Expr:
    if found := _as_search(expr):
        return found
    match expr.operands, expr.operators:
        case [core.Constant(left), core.Constant(right)], ["is" | "is not" as operator]:
            return build.constant((repr(left) == repr(right)) == (operator == "is"))
        case [left, core.Constant(None)], ["==" | "!=" as operator]:
            if not (left.type and user_definition(left.type)):
                expr.operators = ["is" if operator == "==" else "is not"]
        case [left, core.Constant(bool(wanted))], ["==" | "!=" as operator] if is_bool(left):
            return left if wanted == (operator == "==") else build.negate(left)
        case [left, right], [operator] if operator in _MIRRORED and expr.effect is Effect.NONE:
            if _is_fixed(left) and not _is_fixed(right) and not effects.writes(right):
                expr.operands, expr.operators = [right, left], [_MIRRORED[operator]]
    return expr


def _as_search(expr: core.Compare) -> core.Expr | None:
    """A position that is only compared with -1 asks whether the thing is there."""
    match expr:
        case core.Compare([position, core.Constant(int(limit))], [operator]):
            is_wanted = _FOUND.get((operator, limit))
        case _:
            return None
    match position:
        case _ if is_wanted is None:
            return None
        case core.Conditional(
            core.Compare(_, ["in"]) as test,
            core.Call(core.Attribute(_, "index")),
            core.Constant(-1),
        ):
            pass
        case core.Call(core.Attribute(text, "find"), [part]) if _is_string(text):
            if effects.conflict(text, part):
                return None
            test = build.compare(part, "in", text)
        case _:
            return None
    return test if is_wanted else build.negate(test)


def _is_string(value: core.Expr) -> bool:
    match value:
        case core.Call(core.Attribute(text, "lower"), []):
            return text.type == STRING
    return value.type == STRING


def simplify_not(expr: core.Unary) -> core.Expr:
    if expr.operator != "not":
        return expr
    if isinstance(expr.operand, core.Compare | core.Constant):
        return build.negate(expr.operand)
    match expr.operand:
        case core.Unary("not", inner):
            return as_bool(inner)
        case core.Call(core.Global("bool"), [inner]):
            expr.operand = inner
    return expr


def as_test(condition: core.Expr) -> core.Expr:
    """Where only truth counts."""
    match condition:
        case core.Call(core.Global("bool"), [inner]):
            return inner
        case core.Compare([core.Binary(_, "&") as bits, core.Constant(0)], ["!=" | "==" as sign]):
            return bits if sign == "!=" else core.Unary("not", bits)
        case core.Logical(operator, operands):
            return join(operator, *map(as_test, operands))
    return condition
