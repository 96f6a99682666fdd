"""What `binding/assertions/` expands an assertion to, where C# has no way to say it."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.lowering import interface
from unsharp.lowering.exception_kinds import KINDS
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions, type_tests
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts
from unsharp.model.suites import CHECKS
from unsharp.tree import clone, walk

check = LibraryType(f"static class {CHECKS}")
_terms = contracts(CHECKS, reads="", keeps="", calls="", returns="")
_terms("That Then Fail Skip SkipIf Pass Evaluate Run Each Inspect", changes="world")
_terms("Throws ThrowsExactly Caught", changes="world", returns="computed")
_terms("Equal SameItems InOrder Near Equivalent EquivalentInOrder", calls="Equals")

check.add("static bool Hold<T>(T value, out T held)", "{held} = {value}", changes="held")
check.add("static T Item<T>(IList<T> items, int index)", "{items}[{index}]")
check.add(
    "static T Checked<T>(object? value)", "{value}", keeps="value", returns="computed present"
)
check.add("static T Value<T>(T value)", "{value}")
check.add("static bool Fail(string reason)", "pytest.fail({reason})")
check.add("static bool Skip(string reason)", "pytest.skip({reason})")
check.add("static bool SkipIf(bool test, string reason)", "if {test}: pytest.skip({reason})")
check.add("static bool Satisfies<T>(T value, Func<T, bool> test)", "{test}({value})")
check.add("static R Result<R>(Func<R> compute)", "{compute}()")
check.add("static R Result<T, R>(T value, Func<T, R> compute)", "{compute}({value})")
check.add(
    "static bool Like(string text, string pattern, bool ignoreCase)",
    lambda call: (
        "matches_wildcards({text}, {pattern}"
        + (", ignore_case=True)" if call.constant("ignoreCase") else ")")
    ),
)
check.add(
    "static bool Pairwise<A, B>(IEnumerable<A> left, IEnumerable<B> right, Func<A, B, bool> test)",
    "all({test}(one, other) for one, other in zip({left}, {right}, strict=True))",
)
check.add("static bool InOrder<A, B>(A actual, B wanted)", "has_in_order({actual}, {wanted})")
check.add(
    "static bool Equivalent<A, B>(A actual, B expected)", "are_equivalent({actual}, {expected})"
)
check.add(
    "static bool EquivalentInOrder<A, B>(A actual, B expected)",
    "are_equivalent({actual}, {expected}, in_order=True)",
)


def _steps(*statements: core.Stmt) -> core.Expr:
    return core.Sequence(list(statements), build.constant(None))


@check.rule("static bool Is(bool condition)")
def _is(call: LibraryCall) -> core.Expr:
    lower = call.ctx.condition if call.is_condition else call.ctx.value
    return lower(call.arguments["condition"])


@check.rule("static bool That(bool condition)", "static bool That(bool condition, string message)")
def _that(call: LibraryCall) -> core.Expr:
    condition = call.ctx.condition(call.arguments["condition"])
    return _steps(core.Assert(condition, call.value("message") if "message" in call else None))


@check.rule("static bool Evaluate<T>(T value)")
def _evaluate(call: LibraryCall) -> core.Expr:
    return _steps(*call.ctx.effect(call.arguments["value"]))


@check.rule("static T Then<T>(bool step, T result)")
def _then(call: LibraryCall) -> core.Expr:
    first, result = call.ctx.effect(call.arguments["step"]), call.arguments["result"]
    if not call.is_statement:
        return build.sequence(first, call.value("result"))
    is_step = isinstance(result, bound.Call) and result.method.owner is call.member.owner
    return _steps(*first, *(call.ctx.effect(result) if is_step else ()))


@check.rule("static bool Pass(string reason)")
def _pass(call: LibraryCall) -> core.Expr:
    """It ends the test, which `return` does only in the test itself."""
    method = call.ctx.frame.method
    if method and method.attributes and method.type == types.VOID:
        return _steps(core.Return())
    return call.fill("pytest.skip({reason})")


@check.rule("static bool Equal<A, B>(A actual, B expected)")
def _equal(call: LibraryCall) -> core.Expr:
    actual, expected = call.value("actual"), call.value("expected")
    is_swapped = next(iter(call.arguments)) == "expected" and effects.conflict(expected, actual)
    sides = (expected, actual) if is_swapped else (actual, expected)
    return interface.asserted_equal(
        call.ctx, *sides, call.type_of("actual"), call.type_of("expected")
    )


@check.rule("static bool Near<A, B, T>(A actual, B expected, T tolerance)")
def _near(call: LibraryCall) -> str:
    kinds = [call.type_of(name) for name in ("actual", "expected")]
    numbers = {types.element_type(kind) or kind for kind in kinds}
    is_grid = any(isinstance(kind, types.ArrayType) and kind.rank > 1 for kind in kinds)
    is_plain = all(types.is_numeric(types.without_nullable(number)) for number in numbers)
    if is_grid or not is_plain or interface.may_expect_nan(call.ctx):
        return "are_equal({actual}, {expected}, tolerance={tolerance})"
    return "{actual} == pytest.approx({expected}, abs={tolerance})"


@check.rule("static bool SameItems<A, B>(A actual, B expected)")
def _same_items(call: LibraryCall) -> str:
    items = {types.element_type(call.type_of(name)) for name in ("actual", "expected")}
    if all(item and (types.is_integer(item) or item == types.CHAR) for item in items):
        return "sorted({actual}) == sorted({expected})"
    if items == {types.STRING}:
        return "Counter({actual}) == Counter({expected})"
    return "have_same_items({actual}, {expected})"


def _body(action: core.Expr, is_awaited: bool, *given: core.Expr) -> list[core.Stmt]:
    """The statements of a lambda, or else a call of it."""
    if build.is_call(action, "eager") and isinstance(action, core.Call):
        action = action.arguments[0]
    if isinstance(action, core.Lambda):
        function = action.function
        body = function.body
        match body:
            case [core.Return(core.Expr() as value)]:
                body = build.evaluate(value)
        inner = walk(*body, stop_at=(core.Function, core.Lambda))
        if not any(isinstance(found, core.Return) for found in inner):
            names = (core.Name(parameter.variable) for parameter in function.parameters)
            return [*map(build.assign, names, given), *body]
    call = core.Call(action, list(given))
    return [core.Evaluate(core.Await(call) if is_awaited else call)]


def _action(call: LibraryCall) -> list[core.Stmt]:
    return _body(call.value("action"), not types.is_named(call.type_of("action"), "System.Action"))


def _with_each_action(signature: str) -> list[str]:
    return [f"static {signature}({kind} action)" for kind in ("Action", "Func<Task>")]


@check.rule(*_with_each_action("bool Run"))
def _run(call: LibraryCall) -> core.Expr:
    return _steps(*_action(call))


@check.rule("static bool Inspect<T>(T value, Action<T> action)")
def _inspect(call: LibraryCall) -> core.Expr:
    value = call.value("value")
    return _steps(*_body(call.value("action"), False, value))


@check.rule("static bool Each<T>(IEnumerable<T> items, Action<T> action)")
def _each(call: LibraryCall) -> core.Expr:
    items, item = call.value("items"), build.temporary("item")
    match body := _body(call.value("action"), False, clone(item)):
        case [core.Assign([core.Name() as own], core.Name(item.variable)), *rest]:
            item, body = own, rest
    return _steps(core.For(items, item, body))


@check.rule(*_with_each_action("Exception? Caught"))
def _caught(call: LibraryCall) -> core.Expr:
    error, raised = build.temporary("error"), build.temporary("raised")
    handler = core.Handler(build.known("Exception"), raised, [build.assign(error, clone(raised))])
    start = build.assign(clone(error), build.constant(None))
    return core.Sequence([start, core.Try(_action(call), [handler])], clone(error))


@check.rule(*_with_each_action("T Throws<T>"), *_with_each_action("T ThrowsExactly<T>"))
def _throws(call: LibraryCall) -> core.Expr:
    type_ = call.type_argument("T")
    class_ = type_tests.tested_class(call.ctx, type_)
    caught = build.temporary("caught")
    checks: list[core.Stmt] = []
    if call.member.name == "ThrowsExactly" and _has_subclasses(call, type_):
        checks.append(core.Assert(interface.exact_exception(caught, class_)))
    error = core.Attribute(clone(caught), "value", Effect.NONE)
    if test := exceptions.further_test(call.ctx, type_, clone(error)):
        checks.append(core.Assert(test))
    is_read = checks or not call.is_statement
    raises = core.WithItem(build.call("pytest.raises", class_), caught if is_read else None)
    statements = [core.With([raises], _action(call)), *checks]
    return core.Sequence(statements, error if is_read else build.constant(None))


def _has_subclasses(call: LibraryCall, type_: types.Type) -> bool:
    if definition := types.user_definition(type_):
        return call.ctx.fact(Hierarchy).is_extended(definition)
    if not isinstance(type_, types.NamedType):
        return True
    name = type_.definition.full_name
    own = (t.base for t in call.ctx.program.types)
    return type_ in own or any(kind.parent == name for kind in KINDS.values())
