"""Moq, as `unittest.mock`. A `Mock<T>` and its `Object` are one Python object."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import py
from unsharp.lowering import interface
from unsharp.lowering.interface import Context, LibraryCall, Names
from unsharp.lowering.values import defaults, reflection
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.symbols import Member, Method, MethodKind, Property
from unsharp.model.types import NamedType, Type

behavior = LibraryType("enum Moq.MockBehavior")
for _entry in ("Strict = 0", "Loose = 1", "Default = 1"):
    behavior.add(_entry, _entry[-1])

mock = LibraryType("class Moq.Mock<T>", hint="Any")
mock.add("T Object { get; }", "{self}", returns="present")
mocks = LibraryType("class Moq.Mock")
mocks.add("static Mock<T> Get<T>(T mocked)", "{mocked}")


@mock.rule("Mock()", "Mock(MockBehavior behavior)")
@mocks.rule("static T Of<T>()", returns="present")
def _create(call: LibraryCall) -> core.Expr:
    """What is not set up gives the default of its type, where Python would give another mock."""
    ctx, type_ = call.ctx, call.type_argument("T")
    given: list[core.Expr] = [reflection.runtime_class(ctx, type_)]
    if "behavior" in call and call.constant("behavior") == 0:
        given.append(core.Keyword("is_strict", build.constant(True)))
    for ancestor in types.supertypes(type_):
        for member in ancestor.definition.members if types.user_definition(ancestor) else ():
            if _can_be_set_up(ctx, member) and (result := _default(ctx, member, ancestor)):
                name = ctx.plan(Names).of(member)
                if not any(isinstance(g, core.Keyword) and g.name == name for g in given):
                    given.append(core.Keyword(name, result))
    return build.call("mock_of", *given)


def _can_be_set_up(ctx: Context, member: Member) -> bool:
    if member.is_static or not member.modifiers & {"abstract", "virtual"}:
        return False
    if isinstance(member, Method):
        return member.kind is MethodKind.ORDINARY
    return isinstance(member, Property) and not interface.is_indexer(member)


def _default(ctx: Context, member: Member, owner: NamedType) -> core.Expr | None:
    type_ = types.substitute(member.type, owner.substitution)
    if isinstance(type_, NamedType) and types.is_named(type_, "System.Threading.Tasks.Task"):
        result = _default_of(ctx, type_.arguments[0]) if type_.arguments else None
        return build.call("Finished", result or build.constant(None))
    is_attribute = isinstance(member, Property)
    return _default_of(ctx, type_) or (build.constant(None) if is_attribute else None)


def _default_of(ctx: Context, type_: Type) -> core.Expr | None:
    is_sequence = types.is_named(type_, "System.Collections.Generic.IEnumerable")
    if is_sequence or isinstance(type_, types.ArrayType):
        return build.display("list")
    is_plain = type_ == types.VOID or types.can_be_null(type_)
    return None if is_plain else defaults.default_value(ctx, type_)


def _used_member(call: LibraryCall) -> bound.Expr | None:
    """The body of `x => x.Member(...)`."""
    match call.argument("use"):
        case bound.Lambda(body=bound.Block([bound.Return(use) | bound.Evaluate(use)])) if use:
            use = bound.unconverted(use)
            if isinstance(use, bound.Call | bound.PropertyAccess) and not _is_library(use):
                return use if isinstance(use.receiver, bound.VariableUse) else None
    return None


def _is_library(use: bound.Call | bound.PropertyAccess) -> bool:
    return (use.method if isinstance(use, bound.Call) else use.member).is_library


def _pattern(call: LibraryCall, function: str) -> core.Expr:
    """`function(mock.method, arguments...)`, or `function_property(mock, "name")`."""
    ctx, use = call.ctx, _used_member(call)
    if isinstance(use, bound.PropertyAccess) and not use.arguments and function == "when":
        name = build.constant(ctx.plan(Names).of(use.member))
        return build.call("when_read", call.value("self"), name, effect=Effect.WRITES)
    if not isinstance(use, bound.Call) or any(a.ref_kind or a.is_named for a in use.arguments):
        return interface.untranslated(ctx, call.node.span, "this use of a mock")
    method = core.Attribute(call.value("self"), ctx.plan(Names).of(use.method), Effect.NONE)
    given = [ctx.value(argument.value) for argument in use.arguments]
    return build.call(function, method, *given, effect=Effect.WRITES)


@mock.rule(
    "Setup<R> Setup<R>(Func<T, R> use)",
    "Setup<R> SetupGet<R>(Func<T, R> use)",
    "Setup<object> Setup(Action<T> use)",
    changes="self",
)
def _set_up(call: LibraryCall) -> core.Expr:
    return _pattern(call, "when")


mock.add(
    "Setup<R> SetupSequence<R>(Func<T, R> use)",
    lambda call: build.method(_pattern(call, "when"), "in_turn", effect=Effect.WRITES),
    changes="self",
)


@mock.rule(
    *(
        f"void Verify{generic}({kind} use{times})"
        for generic, kind in (("", "Action<T>"), ("<R>", "Func<T, R>"))
        for times in ("", ", Times times", ", Func<Times> times")
    )
)
def _verify(call: LibraryCall) -> core.Expr:
    count = _pattern(call, "count_calls")
    limit = call.value("times") if "times" in call else py("range(1, sys.maxsize)")
    if "times" in call and not types.is_named(call.type_of("times"), "Moq.Times"):
        limit = py("{limit}()", limit=limit)
    match limit:
        case core.Display("list", [exact]):
            test = build.compare(count, "==", exact)
        case core.Call(core.Global("range"), [least, core.Attribute(name="maxsize")]):
            test = build.compare(count, ">=", least)
        case _:
            test = build.compare(count, "in", limit)
    return core.Sequence([core.Assert(test)], build.constant(None))


mock.add("void VerifyAll()", "assert_set_ups_used({self}, only_marked=False)")
mock.add("void Verify()", "assert_set_ups_used({self}, only_marked=True)")

times = LibraryType("struct Moq.Times", hint="Sequence[int]")
for _signature, _counts in {
    "Once()": "[1]",
    "Never()": "[0]",
    "Exactly(int count)": "[{count}]",
    "AtLeastOnce()": "range(1, sys.maxsize)",
    "AtLeast(int count)": "range({count}, sys.maxsize)",
    "AtMostOnce()": "range(2)",
    "AtMost(int count)": "range({count} + 1)",
}.items():
    times.add(f"static Times {_signature}", _counts)

it = LibraryType("static class Moq.It")
it.add("static T IsAny<T>()", "ANY")
it.add("static T IsNotNull<T>()", "Matching(lambda value: value is not None)")
it.add("static T Is<T>(Func<T, bool> test)", "Matching({test})")

set_up = LibraryType("class Moq.Language.Setup<R>", hint="Any")
set_ups = LibraryType("static class Moq.ReturnsExtensions")
set_up.add("Setup<R> Returns(R value)", "{self}.returns({value})", changes="self")
set_up.add("Setup<R> Throws(Exception error)", "{self}.raises({error})", changes="self")
set_up.add("Setup<R> Verifiable()", "{self}.expect()", changes="self")
set_up.add(
    "Setup<R> Throws<E>()",
    lambda call: call.fill(
        "{self}.raises({class_}())",
        class_=reflection.runtime_class(call.ctx, call.type_argument("E")),
    ),
    changes="self",
)
for _signature, _python in {
    "ReturnsAsync<R>(this Setup<Task<R>> setup, R value)": "{setup}.returns(Finished({value}))",
    "ThrowsAsync<R>(this Setup<R> setup, Exception error)": "{setup}.raises({error})",
}.items():
    _result = "Task<R>" if "Returns" in _signature else "R"
    set_ups.add(f"static Setup<{_result}> {_signature}", _python, changes="setup")
for _count in range(5):
    _names = [f"A{number}" for number in range(_count)]
    _generic = f"<{', '.join(_names)}>" if _names else ""
    set_up.add(
        f"Setup<R> Returns{_generic}(Func<{', '.join([*_names, 'R'])}> compute)",
        f"{{self}}.computes({{compute}}{'' if _names else ', takes_arguments=False'})",
        changes="self",
    )
    set_up.add(
        f"Setup<R> Callback{_generic}(Action{_generic} action)",
        f"{{self}}.calls({{action}}{'' if _names else ', takes_arguments=False'})",
        changes="self",
    )
