"""Methods that a serializer needs of the program's classes, written as bound trees.

    class Crate { public int Weight { get; set; } }
    // as if it also had:
    public virtual Dictionary<string, dynamic> to_json_dict() => new() { ["Weight"] = Weight };
    public static Crate from_json_dict(JsonFields data) => new() { Weight = data.Get("Weight") };

So the analyses and the lowering treat them as they do the program's own code.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Unpack

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import tuple_parts
from unsharp.flow.members.hierarchy import Hierarchy, lineage, type_parts
from unsharp.flow.members.member_uses import methods_of
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.lowering.interface import Context, LibraryCall
from unsharp.lowering.values import copies, data_types, enums
from unsharp.model import bound, types
from unsharp.model.catalog import Entry, LibraryType, Translation
from unsharp.model.contracts import Terms
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Declaration,
    Field,
    Local,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import NamedType, Type
from unsharp.tree import clone, replace_children, walk

# Python that is written only when the method is lowered.
Later = Callable[[Context], core.Expr]

_OWNER = TypeDefinition("Serializers", namespace="Unsharp", is_library=True)
_INERT = (bound.Literal, bound.Default, bound.Collection, bound.Convert, bound.NewArray)


def intrinsic(
    python: Translation, type_: Type, operands: dict[str, bound.Expr], **terms: Unpack[Terms]
) -> bound.Call:
    """A call of a library member that .NET does not have."""
    parameters = [Parameter(name, value.type) for name, value in operands.items()]
    entry = Entry("", python, None, terms.get("changes", ""), Terms(reads="", calls="") | terms)
    method = Method("Generated", type_, owner=_OWNER, parameters=parameters, entry=entry)
    method.modifiers, method.is_library = frozenset({"public", "static"}), True
    arguments = [bound.Argument(v, p) for v, p in zip(operands.values(), parameters, strict=True)]
    return bound.Call(None, method, NamedType(_OWNER), arguments, type=type_)


def put_in_place(program: Program, old: bound.Expr, new: bound.Expr) -> None:
    """To replace several, take the inner ones first."""
    new.span = old.span
    if parent := program.parent(old):
        replace_children(parent, lambda child: new if child is old else child)
    elif isinstance(member := program.member_of(old), Field | Property):
        member.initializer = new


def support_type(name: str) -> NamedType:
    definition = TypeDefinition(name, namespace="Unsharp", is_library=True, base=types.OBJECT)
    definition.table = LibraryType(f"class Unsharp.{name}", name)
    return NamedType(definition)


@dataclass
class DataMember:
    member: Field | Property
    owner: NamedType
    type: Type
    key: Later
    is_written: bool = True
    is_read: bool = True
    # What is read goes into the collection that the member already holds.
    fills: bool = False
    # The method of the data that tests for it, if `in` does not.
    test: str = ""
    # It is assigned also where the data lacks it, or it is assigned whether the data has its key.
    is_always_read: bool = False
    is_flag: bool = False
    # What must be true for it to be written.
    condition: bound.Expr | None = None
    extras: list[Later] = field(default_factory=list)
    # The value as it stands in the dictionary.
    wrap: Callable[[Context, core.Expr], core.Expr] = lambda _, value: value

    def of(self, receiver: bound.Expr) -> bound.Expr:
        if isinstance(self.member, Field):
            return bound.FieldAccess(receiver, self.member, self.owner, type=self.type)
        return bound.PropertyAccess(receiver, self.member, self.owner, type=self.type)

    def shape(self, ctx: Context) -> core.Expr:
        extras = [extra(ctx) for extra in self.extras]
        return data_types.annotated(data_types.shape(ctx, self.type, is_member=True), *extras)


def text(value: object) -> Later:
    return lambda _: build.constant(value)


def argument_of(declaration: Declaration | Parameter, attribute: str, name: str = "") -> Any:
    """A constant that an attribute is given: by this name, or else as its first argument."""
    for found in declaration.attributes.get(attribute, [])[:1]:
        value = found.named.get(name) or next(iter(found.arguments), None)
        return value and bound.unconverted(value).constant
    return None


def innermost(type_: Type) -> TypeDefinition | None:
    """The program's own type of a value, or of the items or values of a collection."""
    inner = types.without_nullable(type_)
    while (item := types.element_type(inner)) and not types.user_definition(inner):
        inner = types.without_nullable((tuple_parts(item) or [item])[-1])
    return types.user_definition(inner)


def enum_spellings(type_: Type, attributes: dict[str, str]) -> list[Later]:
    """The names that these attributes, each with this argument, give to an enum's members."""
    definition = innermost(type_)
    names = {
        member: name
        for member in (definition.members if definition else ())
        if isinstance(member, Field)
        for attribute, argument in attributes.items()
        if (name := argument_of(member, attribute, argument))
    }

    def spellings(ctx: Context) -> core.Expr:
        pairs = (core.Pair(enums.named_member(ctx, m), build.constant(n)) for m, n in names.items())
        return build.display("dict", *pairs)

    return [spellings] if names else []


def is_public(member: Member | None) -> bool:
    return member is not None and "public" in member.modifiers


def has_public(member: Field | Property, accessor: Method | None) -> bool:
    if isinstance(member, Field) or accessor is None:
        return isinstance(member, Field)
    return accessor.modifiers.isdisjoint(("private", "protected", "internal"))


def instance_members(definition: TypeDefinition) -> list[list[DataMember]]:
    """The fields and the properties of a type, then those of each base, without the hidden."""
    levels: list[list[DataMember]] = []
    seen: set[str] = set()
    for owner in types.ancestry(definition):
        is_level = owner.definition.kind is definition.kind and not owner.definition.is_library
        levels.append([])
        for member in owner.definition.members if is_level else ():
            is_data = isinstance(member, Field | Property) and member.name != "this[]"
            if is_data and not member.is_static and member.name not in seen:
                assert isinstance(member, Field | Property)
                seen.add(member.name)
                type_ = types.substitute(member.type, owner.substitution)
                levels[-1].append(DataMember(member, owner, type_, text(member.name)))
    return levels


def reached_types(
    program: Program, starts: Iterable[Type], parts: Callable[[TypeDefinition], Iterable[Type]]
) -> list[Type]:
    """The types of everything that a serializer meets. `parts` gives those in one class."""
    found = list(dict.fromkeys(starts))
    for type_ in found:  # Grows while it is read.
        inner = [*type_parts(type_), *filter(None, [types.element_type(type_)])]
        if isinstance(type_, types.TypeParameter):
            inner += program.fact(TypeArguments).of(type_)
        elif definition := types.user_definition(type_):
            inner += parts(definition)
        found += [each for each in dict.fromkeys(inner) if each not in found and _is_small(each)]
    return found


def _is_small(type_: Type, depth: int = 8) -> bool:
    """`class Node<T> { Node<List<T>> Next; }` has ever larger types."""
    return depth > 0 and all(_is_small(part, depth - 1) for part in type_parts(type_))


def held_as_objects(program: Program) -> Iterator[Type]:
    for convert in program.nodes(bound.Convert):
        if (
            types.OBJECT in (convert.type, *type_parts(convert.type))
            or convert.type is types.DYNAMIC
        ):
            definition = types.user_definition(convert.operand.type)
            yield convert.operand.type
            if definition:
                yield from map(types.own_type, program.fact(Hierarchy).subtypes(definition))


def add_method(
    program: Program,
    definition: TypeDefinition,
    name: str,
    type_: Type,
    write: Callable[[Method], list[bound.Stmt]],
    parameter: Parameter | None = None,
) -> None:
    """It is static if it has a parameter. Bases must get theirs first."""
    method = Method(name, type_, owner=definition, parameters=[parameter] if parameter else [])
    method.span = method.whole_span = definition.span
    if parameter:
        parameter.function = method
    else:
        inherited = (m for base in lineage(definition)[1:] for m in base.members if m.name == name)
        method.overrides = next(inherited, None)
    kind = "static" if parameter else "override" if method.overrides else "virtual"
    method.modifiers = frozenset({"public", kind})
    method.body = bound.Block(write(method))
    for node in walk(method.body):
        if isinstance(node, bound.Bound):
            node.span = definition.span
    definition.members.append(method)
    program.generated.append(method)


def add_constant(program: Program, definition: TypeDefinition, name: str, value: Later) -> None:
    """A method that returns what is known of a class."""
    result = intrinsic(lambda call: value(call.ctx), types.DYNAMIC, {}, throws="")
    add_method(program, definition, name, types.DYNAMIC, lambda _: [bound.Return(result)])


def dictionary(
    type_: Type, parts: Sequence[DataMember], values: Sequence[bound.Expr], maker: str = ""
) -> bound.Call:
    def item(call: LibraryCall, index: int) -> core.Pair:
        ctx, part = call.ctx, parts[index]
        value = part.wrap(ctx, copies.stored_value(ctx, call.arguments[f"value{index}"]))
        if part.condition and isinstance(value, core.Call):
            value.arguments.append(core.Keyword("is_written", call.value(f"condition{index}")))
        return core.Pair(part.key(ctx), value)

    def rule(call: LibraryCall) -> core.Expr:
        display = build.display("dict", *(item(call, index) for index in range(len(parts))))
        return build.call(maker, display) if maker else display

    operands = {f"value{index}": value for index, value in enumerate(values)}
    operands |= {f"condition{n}": part.condition for n, part in enumerate(parts) if part.condition}
    return intrinsic(rule, type_, operands, throws="", keeps="*")


def add_writer(
    program: Program, definition: TypeDefinition, name: str, parts: list[DataMember]
) -> None:
    """That of an interface is static, since its classes have their own."""
    own = types.own_type(definition)
    parameter = Parameter("value", own) if definition.kind is TypeKind.INTERFACE else None
    whole = bound.VariableUse(parameter, type=own) if parameter else bound.This(type=own)
    table = program.library("System.Collections.Generic.Dictionary", 2)
    type_ = NamedType(table, (types.STRING, types.DYNAMIC))
    written = [part for part in parts if part.is_written]
    result = dictionary(type_, written, [part.of(clone(whole)) for part in written])
    add_method(program, definition, name, type_, lambda _: [bound.Return(result)], parameter)


class Reader:
    """The body of the method that makes an object from its data."""

    def __init__(self, definition: TypeDefinition, data: Parameter) -> None:
        self.definition, self.data = definition, data
        self.type = types.own_type(definition)

    def asking(
        self, question: str, type_: Type, *arguments: Later, **operands: bound.Expr
    ) -> bound.Expr:
        """`data.question(arguments, operands)`."""

        def rule(call: LibraryCall) -> core.Expr:
            values = [argument(call.ctx) for argument in arguments]
            if question == "in":
                return build.compare(values[0], "in", call.value("data"))
            values += map(call.value, operands)
            return build.method(call.value("data"), question, *values, effect=core.Effect.WRITES)

        data = bound.VariableUse(self.data, type=self.data.type)
        changes = " ".join(["data", *operands])
        calls = "readers(TRead) Equals(TRead) CompareTo(TRead)"
        call = intrinsic(rule, type_, {"data": data, **operands}, changes=changes, calls=calls)
        call.method.type_parameters, call.type_arguments = [types.TypeParameter("TRead")], (type_,)
        return call

    def value(
        self, part: DataMember, default: bound.Expr | None = None, question: str = "get"
    ) -> bound.Expr:
        if default is None and types.is_value_type(part.type) and _needs_default(part.type):
            default = bound.Default(type=part.type)
        operands = {"default": default} if default else {}
        return self.asking(question, _nullable(part.type), part.key, part.shape, **operands)

    def statements(
        self, method: Method, new: bound.New, parts: list[DataMember], keeps: bool = False
    ) -> list[bound.Stmt]:
        """`keeps` tells the data of the object before its members are read."""
        parts = [part for part in parts if part.is_read]
        if all(isinstance(part.member, Field) or part.member.is_auto for part in parts):
            parts.sort(key=lambda part: not self._starts_plain(part))
        subject, steps = object(), list[bound.Expr]()
        while parts and not keeps and self._starts_plain(parts[0]):
            part = parts.pop(0)
            default = part.member.initializer and clone(part.member.initializer)
            target = part.of(bound.Placeholder(subject, type=self.type))
            steps.append(bound.Assign(target, self.value(part, default), type=part.type))
        value = bound.Initialized(new, subject, steps, type=self.type) if steps else new
        if not parts and not keeps:
            return [bound.Return(value)]
        name = self.definition.name[:1].lower() + self.definition.name[1:]
        local = Local("result" if name == "data" else name, self.type, function=method)
        made = partial(bound.VariableUse, local, type=self.type)
        body: list[bound.Stmt] = [bound.Declare(local, value)]
        if keeps:
            body.append(bound.Evaluate(self.asking("keep", types.VOID, made=made())))
        return [*body, *(self._reading(part, made) for part in parts), bound.Return(made())]

    def _reading(self, part: DataMember, made: Callable[[], bound.Expr]) -> bound.Stmt:
        test = self.asking(part.test or "in", types.BOOL, part.key)
        value = self.value(part, part.of(made()), "fill") if part.fills else self.value(part)
        value = test if part.is_flag else value
        if is_settable(part.member):
            value = bound.Assign(part.of(made()), value, type=part.type)
        if part.is_flag or part.is_always_read:
            return bound.Evaluate(value)
        return bound.If(test, bound.Block([bound.Evaluate(value)]), None)

    def _starts_plain(self, part: DataMember) -> bool:
        """Whether a new object holds the member's initial value, which can be written again."""
        member = part.member
        is_stored = isinstance(member, Field) or (member.is_auto and member.setter)
        is_stored = is_stored and is_settable(member) and not part.is_flag
        if part.test or not is_stored or not member.modifiers.isdisjoint(("virtual", "override")):
            return False
        family = lineage(self.definition)
        if any(c.body for base in family for c in methods_of(base, MethodKind.CONSTRUCTOR)):
            return False
        if any(p.name == member.name for base in family for p in _primary_parameters(base)):
            return False
        if member.initializer is None:
            return True
        if part.fills and len(list(walk(bound.unconverted(member.initializer)))) > 1:
            return False
        return member.type == part.type and _is_inert(member.initializer)


def _primary_parameters(definition: TypeDefinition) -> list[Parameter]:
    constructors = methods_of(definition, MethodKind.CONSTRUCTOR)
    return [
        p for constructor in constructors if constructor.is_primary for p in constructor.parameters
    ]


def is_settable(member: Field | Property) -> bool:
    return "readonly" not in member.modifiers if isinstance(member, Field) else bool(member.setter)


def _needs_default(type_: Type) -> bool:
    is_own_struct = types.kind_of(type_) is TypeKind.STRUCT and types.user_definition(type_)
    return bool(is_own_struct) or type_ == types.CHAR or isinstance(type_, types.TupleType)


def _is_inert(value: bound.Expr) -> bool:
    """Whether to evaluate it once more changes nothing."""
    if value.constant is not None:
        return True
    match value:
        case bound.New(constructor, []):
            return bool(constructor and constructor.is_library and types.element_type(value.type))
        case bound.FieldAccess(None, member) | bound.Call(None, member, _, []):
            return member.is_library and member.name == "Empty"
        case bound.Convert(operand, method=None):
            return _is_inert(operand)
    return all(isinstance(node, _INERT) for node in walk(value))


def _nullable(type_: Type) -> Type:
    """Data may hold null wherever the type allows it."""
    if isinstance(type_, types.ArrayType):
        return replace(type_, element=_nullable(type_.element), annotated=True)
    if isinstance(type_, NamedType) and types.can_be_null(type_):
        return NamedType(type_.definition, type_.arguments, annotated=True)
    return type_
