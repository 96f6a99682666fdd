"""`object`, and the small types that go with declarations."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.control.threads import DedicatedLocks
from unsharp.flow.members.hierarchy import lineage, user_base
from unsharp.flow.reification.erasure import is_assignable
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.lowering import interface
from unsharp.lowering.interface import Context, LibraryCall, ready
from unsharp.lowering.values import boxing, equality, generics, reflection
from unsharp.lowering.values.text import rendering, unspecified
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.symbols import TypeDefinition, TypeKind
from unsharp.tree import clone

OBJECT = LibraryType("class System.Object", "object")
VALUE_TYPE = LibraryType("abstract class System.ValueType", "object")
ATTRIBUTE = LibraryType("abstract class System.Attribute", "object")
EVENT_ARGS = LibraryType("class System.EventArgs", "object")
EQUATABLE = LibraryType("interface System.IEquatable<T>")
CLONEABLE = LibraryType("interface System.ICloneable")
LAZY = LibraryType("class System.Lazy<T>", "Lazy", "Lazy[{T}]")
COLLECTOR = LibraryType("static class System.GC")

COLLECTOR.add("static void Collect()", "gc.collect()")
COLLECTOR.add("static void Collect(int generation)", "gc.collect()")
COLLECTOR.add("static int MaxGeneration { get; }", "2")
COLLECTOR.add("static void KeepAlive(object obj)", "pass")
COLLECTOR.add("static void SuppressFinalize(object obj)", "pass")
COLLECTOR.add("static void WaitForPendingFinalizers()", "pass")
OBJECT.add(
    "Object()",
    lambda call: (
        "threading.RLock()" if call.node in call.ctx.fact(DedicatedLocks).creations else "object()"
    ),
)
OBJECT.add("protected object MemberwiseClone()", "copy({self})")
EVENT_ARGS.add("EventArgs()", "object()")
EVENT_ARGS.add("static readonly EventArgs Empty", "NO_EVENT_ARGS")
CLONEABLE.add("object Clone()", "{self}.clone()", changes="self")
LAZY.add("Lazy(Func<T> valueFactory)", "Lazy({valueFactory})")
LAZY.add("Lazy(Func<T> valueFactory, bool isThreadSafe)", "Lazy({valueFactory})")
LAZY.add("bool IsValueCreated { get; }", "{self}.is_value_created")


@LAZY.rule("Lazy()", "Lazy(bool isThreadSafe)")
def _lazy_default(call: LibraryCall) -> core.Expr:
    return build.call("Lazy", generics.factory(call.ctx, call.type_argument("T")))


@LAZY.rule("T Value { get; }", changes="self")
def _lazy_value(call: LibraryCall) -> core.Expr:
    return core.Attribute(call.value("self"), "value", core.Effect.WRITES)


def _inherited(call: LibraryCall, dunder: str, *values: core.Expr) -> core.Expr | None:
    """For `base.Member()` in a record, whose base has the member from the compiler."""
    base = call.ctx.frame.owner and user_base(call.ctx.frame.owner)
    is_made = base is not None and base.is_record
    return build.method(interface.super_object(call.ctx), dunder, *values) if is_made else None


def _only_equatable(ctx: Context) -> list[TypeDefinition]:
    """The types whose `__eq__` is that of `IEquatable<T>`, which `Equals(object)` does not call."""
    return [
        definition
        for definition in ctx.program.types
        if not definition.is_record and interface.typed_equals(ctx, definition)
        if not any(m.overrides for t in lineage(definition) for m in t.named("Equals"))
    ]


def _equal_as_objects(call: LibraryCall, first: str, second: str) -> core.Expr:
    ctx, sides = call.ctx, [call.arguments[first], call.arguments[second]]
    possible = ctx.fact(TypeArguments).possible(call.type_of(first))
    classes = [
        definition
        for definition in ctx.plan(_only_equatable)
        for type_ in possible
        if definition in (t.definition for t in types.supertypes(type_))
        or is_assignable(types.own_type(definition), type_)
    ]
    if not classes:
        return equality.equal(ctx, *sides)
    statements: list[core.Stmt] = []
    left, right = (build.reusable(ctx.value(side), "value", statements) for side in sides)
    result = equality.equal(ctx, ready(left, sides[0].type), ready(right, sides[1].type))
    for definition in dict.fromkeys(classes):
        is_struct = definition.kind is TypeKind.STRUCT
        template = (
            "type({b}) is type({a}) and vars({a}) == vars({b})" if is_struct else "{a} is {b}"
        )
        inherited = py(template, a=clone(left), b=clone(right))
        test = build.call("isinstance", clone(left), interface.class_name(ctx, definition))
        is_certain = types.user_definition(call.type_of(first)) is definition
        result = inherited if is_certain else core.Conditional(test, inherited, result)
    return build.sequence(statements, result)


@OBJECT.rule("virtual bool Equals(object obj)")
def _equals(call: LibraryCall) -> core.Expr | str:
    if not interface.is_base(call.argument("self")):
        return _equal_as_objects(call, "self", "obj")
    if call.ctx.frame.owner and call.ctx.frame.owner.kind is TypeKind.STRUCT:
        return "type({obj}) is type({self}) and vars({self}) == vars({obj})"
    return _inherited(call, "__eq__", call.value("obj")) or "{self} is {obj}"


@OBJECT.rule("static bool Equals(object objA, object objB)")
def _both_equal(call: LibraryCall) -> core.Expr:
    return _equal_as_objects(call, "objA", "objB")


@EQUATABLE.rule("bool Equals(T other)")
def _equals_typed(call: LibraryCall) -> core.Expr:
    return equality.equal(call.ctx, call.arguments["self"], call.arguments["other"])


@OBJECT.rule("static bool ReferenceEquals(object objA, object objB)")
def _same_object(call: LibraryCall) -> str:
    given = [call.type_of(name) for name in ("objA", "objB")]
    if bound.is_null(call.argument("objA")):
        return "{objB} is {objA}"
    if bound.is_null(call.argument("objB")):
        return "{objA} is {objB}"
    if any(types.is_value_type(t) and not types.can_be_null(t) for t in given):
        return "False"
    if all(isinstance(t, types.TypeParameter) for t in given):
        call.bind("objA", boxing.new_box(call.ctx, call.value("objA"), given[0]))
    if types.STRING in given:
        why = "Python and .NET share equal strings differently"
        interface.may_differ(call.ctx, call.node.span, "comparing strings by identity", why)
    return "{objA} is {objB}"


@OBJECT.rule("virtual int GetHashCode()")
def _hash_code(call: LibraryCall) -> core.Expr | str:
    if not types.is_integer(call.type_of("self")):
        unspecified.warn_if_shown(call.ctx, call.node)
    if not interface.is_base(call.argument("self")):
        return equality.hash_code(call.ctx, call.arguments["self"])
    if call.ctx.frame.owner and call.ctx.frame.owner.kind is TypeKind.STRUCT:
        return "hash_code(tuple(vars({self}).values()))"
    return _inherited(call, "__hash__") or "int32(id({self}))"


@OBJECT.rule("virtual string ToString()")
def _to_string(call: LibraryCall) -> core.Expr:
    ctx = call.ctx
    if not (interface.is_base(call.argument("self")) and ctx.frame.owner):
        return rendering.to_text(ctx, call.argument("self"))
    return _inherited(call, "__str__") or interface.own_name(
        ctx, ctx.frame.owner, call.value("self")
    )


@OBJECT.rule("Type GetType()")
def _get_type(call: LibraryCall) -> core.Expr | str:
    if types.is_named(call.type_of("self"), "System.Text.Encoding"):
        return "NamedType(settings_of({self}).class_name, str)"
    return reflection.type_of_value(call.ctx, call.argument("self"))
