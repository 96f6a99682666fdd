"""The description of each type that reflection asks about, written as a bound tree.

    class Lamp { [Unit("W")] public int Watts { get; set; } }

    @describes(Lamp)
    def describe_lamp():
        return TypeDescription("Lamp", Lamp, [PropertyInfo("Watts", int, "watts", ...)])

So the analyses see every member that reflection reads, assigns or calls.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import pascal_case
from unsharp.flow.members.member_uses import stored_members
from unsharp.flow.reification.type_arguments import is_open
from unsharp.library.areas.generating import argument_of, intrinsic, support_type
from unsharp.library.areas.reflection import attributes, modifiers, settled
from unsharp.library.areas.reflection.building import Shown, boxed, class_value, made, type_value
from unsharp.library.areas.reflection.questions import TRAITS, Questions
from unsharp.lowering.interface import LibraryCall, Names
from unsharp.lowering.values import reflection
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Field,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import NamedType
from unsharp.tree import clone, walk

_CONSTRUCTORS = (MethodKind.CONSTRUCTOR, MethodKind.STATIC_CONSTRUCTOR)


def add_methods(program: Program) -> None:
    settled.rewrite_uses(program)
    program.forget_facts()
    questions = program.fact(Questions)
    for definition in questions.described():
        _Describer(program, questions, definition).add()


class _Describer:
    def __init__(self, program: Program, questions: Questions, described: TypeDefinition) -> None:
        self._program, self._questions, self._described = program, questions, described
        self._type = types.own_type(described)
        made_at = (n.span for n in program.nodes(bound.NewAnonymous) if n.type == self._type)
        self._span = next(made_at, described.span)
        words = "".join(m.name for m in described.members[:3]) if described.is_anonymous else ""
        name = f"Describe{pascal_case(words or described.name)}"
        self._holder = TypeDefinition(name, base=types.OBJECT, is_implicit=True)
        self._function = Method(name, support_type("TypeDescription"), owner=self._holder)

    def add(self) -> None:
        self._function.body = bound.Block([bound.Return(self._description())])
        for declared in (self._holder, self._function):
            declared.span = declared.whole_span = self._span
            declared.modifiers = frozenset({"internal", "static"})
        for node in walk(self._function.body):
            if isinstance(node, bound.Bound) and not node.span.file.text:
                node.span = self._span
        self._holder.members.append(self._function)
        self._program.types.append(self._holder)
        self._program.described[self._holder] = self._described

    def _description(self) -> bound.Expr:
        asks, described = self._questions.asks, self._described
        bases = types.supertypes(self._type)[1:]
        base = next((t for t in bases if t.definition.kind is TypeKind.CLASS), None)
        details: dict[str, Shown] = {}
        if asks(*TRAITS, "CreateInstance", "GetNestedType", "GetExportedTypes"):
            details["modifiers"] = modifiers.of_type(self._type)
        if base != types.OBJECT:
            details["base"] = type_value(base) if base else None
        if asks("GetInterface"):
            interfaces = (t for t in bases if t.definition.kind is TypeKind.INTERFACE)
            details["interfaces"] = list(map(type_value, interfaces))
        is_whole = described.kind in (TypeKind.CLASS, TypeKind.STRUCT) and not described.is_static
        if asks("GetUninitializedObject") and is_whole:
            details["zeroed"] = [self._zeroing(m) for m in stored_members(described, static=False)]
        if asks("GetNestedType"):
            details["nested"] = [type_value(types.own_type(t)) for t in described.nested]
        if described.owner and not described.owner.is_implicit:
            details["owner"] = type_value(types.own_type(described.owner))
        members = [found for member in described.members for found in self._member(member)]
        members[:0] = self._implied_members()
        name, own = reflection.simple_name(self._type), class_value(self._type)
        return made("TypeDescription", name, own, members, **details | self._attributes(described))

    def _zeroing(self, member: Member) -> bound.Expr:
        """The attribute that stores a member, with its default value."""

        def rule(call: LibraryCall) -> core.Expr:
            name = build.constant(call.ctx.plan(Names).storage(member))
            return build.display("tuple", name, call.value("zero"))

        zero = bound.Default(type=types.OBJECT if is_open(member.type) else member.type)
        return intrinsic(rule, types.OBJECT, {"zero": zero}, throws="")

    def _implied_members(self) -> Iterator[bound.Expr]:
        described = self._described
        if described.kind is TypeKind.ENUM and self._questions.asks("GetField", "GetMember"):
            number = type_value(described.enum_underlying or types.INT)
            yield made("FieldInfo", "value__", number, modifiers="public special")
        is_bare = not any(
            isinstance(c, Method) and not c.parameters for c in described.named(".ctor")
        )
        if described.kind is TypeKind.STRUCT and is_bare and self._questions.asks("CreateInstance"):
            zeroed = self._code(None, [], lambda *_: bound.Default(type=self._type))
            yield made("ConstructorInfo", [], zeroed)

    def _attributes(self, declared: Member | Parameter | TypeDefinition) -> dict[str, Shown]:
        return attributes.of(declared) if self._questions.reads_attributes else {}

    def _member(self, member: Member) -> Iterator[bound.Expr]:
        asks = self._questions.asks
        words = modifiers.of_member(member)
        if "public" not in words.split() and not asks("NonPublic"):
            return
        details = self._attributes(member) | ({"modifiers": words} if words != "public" else {})
        if isinstance(member, Field) and asks("GetField", "GetMember"):
            yield made(
                "FieldInfo", member.name, type_value(member.type), *self._access(member), **details
            )
        elif isinstance(member, Property):
            if asks("GetPropert", "GetMethod", "GetMember"):
                yield self._property(member, details)
        elif isinstance(member, Method) and member.kind in _CONSTRUCTORS:
            if asks("GetConstructor", "GetMember", "CreateInstance"):
                yield made(
                    "ConstructorInfo", self._parameters(member), self._call(member), **details
                )
        elif isinstance(member, Method) and asks("GetMethod", "GetMember"):
            code = self._call(member) if asks("Invoke") else None
            yield made(
                "MethodInfo",
                member.name,
                type_value(member.type),
                self._parameters(member),
                code,
                **details,
            )
        if (
            isinstance(member, Property)
            and member.is_auto
            and asks("NonPublic")
            and asks("GetField")
        ):
            words = "private static" if member.is_static else "private"
            name = f"<{member.name}>k__BackingField"
            yield made(
                "FieldInfo", name, type_value(member.type), *self._access(member), modifiers=words
            )

    def _property(self, member: Property, details: dict[str, Shown]) -> bound.Expr:
        if (accessors := modifiers.of_accessors(member)) != "get; set":
            details["accessors"] = accessors
        if member.parameters:
            details["parameters"] = self._parameters(member)
        name = argument_of(member, "IndexerName") or "Item" if member.parameters else member.name
        return made("PropertyInfo", name, type_value(member.type), *self._access(member), **details)

    def _parameters(self, member: Method | Property) -> list[bound.Expr]:
        described = []
        for parameter in member.parameters:
            details = self._attributes(parameter)
            words = [parameter.ref_kind, "optional" * bool(parameter.default)]
            if any(words):
                details["modifiers"] = " ".join(filter(None, words))
            if parameter.default and parameter.default.constant is not None:
                details["default"] = boxed(clone(parameter.default))
            kind = type_value(parameter.type, is_reference=bool(parameter.ref_kind))
            described.append(made("ParameterInfo", parameter.name, kind, **details))
        return described

    def _access(self, member: Field | Property) -> list[Shown]:
        """Its getter and its setter."""
        index = member.parameters if isinstance(member, Property) else []

        def place(receiver: bound.Expr | None, *values: bound.Expr) -> bound.Expr:
            if isinstance(member, Field):
                return bound.FieldAccess(
                    receiver, member, self._type, type=member.type, constant=member.constant
                )
            arguments = list(map(bound.Argument, values, index))
            return bound.PropertyAccess(receiver, member, self._type, arguments, type=member.type)

        def store(receiver: bound.Expr | None, *values: bound.Expr) -> bound.Expr:
            return bound.Assign(place(receiver, *values), values[-1], type=types.VOID)

        is_field = isinstance(member, Field)
        reads = self._questions.asks("GetValue", "GetRawConstantValue", "Invoke")
        writes = self._questions.asks("SetValue") and "const" not in member.modifiers
        reads = reads and (is_field or bool(getattr(member, "getter", None)))
        writes = writes and (is_field or bool(getattr(member, "setter", None)))
        return [
            self._code(member, index, place) if reads else None,
            self._code(member, [*index, Parameter("value", member.type)], store)
            if writes
            else None,
        ]

    def _call(self, method: Method) -> Shown:
        is_new = method.kind is MethodKind.CONSTRUCTOR
        if not can_be_called(method) or (is_new and "abstract" in self._described.modifiers):
            return None

        def call(receiver: bound.Expr | None, *values: bound.Expr) -> bound.Expr:
            arguments = list(map(bound.Argument, values, method.parameters))
            if is_new:
                return bound.New(method, arguments, type=self._type)
            return bound.Call(receiver, method, self._type, arguments, type=method.type)

        return self._code(None if is_new else method, method.parameters, call)

    def _code(
        self, member: Member | None, given: list[Parameter], body: Callable[..., bound.Expr]
    ) -> Shown:
        """A lambda that takes the object first, unless the member is static or a constructor."""
        has_target = member is not None and not member.is_static
        if self._described.type_parameters and not has_target:
            return None  # Nothing tells it the type arguments.
        function = Method("", types.VOID, kind=MethodKind.LAMBDA, owner=self._holder)
        function.enclosing = self._function
        declare = partial(Parameter, function=function)
        function.parameters = [declare("target", self._type)] if has_target else []
        function.parameters += [declare(parameter.name, parameter.type) for parameter in given]
        uses: list[bound.Expr | None] = [] if has_target else [None]
        uses += [bound.VariableUse(p, type=p.type) for p in function.parameters]
        result = body(*uses)
        kinds = [parameter.type for parameter in function.parameters]
        if result.type is types.VOID:
            result.type = getattr(result, "target", result).type
            function.body = bound.Block([bound.Evaluate(result)])
        else:
            function.type, function.body = types.OBJECT, bound.Block([bound.Return(boxed(result))])
            kinds.append(types.OBJECT)
        name = "System.Action" if function.type is types.VOID else "System.Func"
        delegate = NamedType(self._program.library(name, len(kinds)), tuple(kinds))
        return bound.Lambda(function, function.body, type=delegate)


def can_be_called(method: Method) -> bool:
    is_plain = not method.type_parameters and not any(p.ref_kind for p in method.parameters)
    return is_plain and method.kind in (MethodKind.ORDINARY, MethodKind.CONSTRUCTOR)
