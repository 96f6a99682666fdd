"""What a program asks by reflection, and of which types. Only that much is described."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.graph.uses import library_member
from unsharp.flow.members.hierarchy import Hierarchy, lineage, mentioned_definitions
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.program import Program
from unsharp.model.symbols import TypeDefinition, TypeKind, Variable
from unsharp.model.types import Type

_OWNERS = ("System.Type", "System.Activator", "System.Attribute", "System.Reflection.")
_OF_MEMBERS = (
    *("GetPropert", "GetField", "GetMethod", "GetMember", "GetConstructor", "GetNestedType"),
    *("GetRuntime", "Declared", "CreateInstance", "GetUninitializedObject", "InvokeMember"),
)
_OF_ATTRIBUTES = ("GetCustomAttribute", "IsDefined")
# The properties that are true of a type with one of these words in its `modifiers`.
TRAITS = {
    "IsClass": "class",
    "IsInterface": "interface",
    "IsAbstract": "abstract",
    "IsSealed": "sealed",
    "IsPublic": "exported",
    "IsNotPublic": "unexported",
    "IsNested": "nested",
    "IsVisible": "visible",
}
_OF_TRAITS = (*TRAITS, "GetInterface", "BaseType", "DeclaringType", "ReflectedType", "MemberType")
_MAY_BE_TYPES = ("System.Type", "System.Reflection.TypeInfo", "System.Reflection.MemberInfo")
# What these ask for without naming it.
_IMPLIED = {
    "InvokeMember": "GetMembers GetValue SetValue",
    **{
        f"{stem}{plural}": f"Get{plural} NonPublic"
        for stem in ("GetRuntime", "Declared")
        for plural in ("Properties", "Fields", "Methods")
    },
}


class Questions:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.uses = [
            (use, member)
            for use in program.expressions()
            if (member := library_member(use)) and member.owner
            if member.owner.full_name.startswith(_OWNERS) or member.name in _OF_MEMBERS
        ]
        self._names = {member.name for _, member in self.uses}
        for name in self._names & _IMPLIED.keys():
            self._names.update(_IMPLIED[name].split())
        if any(p.name == "nonPublic" for _, m in self.uses for p in getattr(m, "parameters", ())):
            self._names.add("NonPublic")

    def asks(self, *starts: str) -> bool:
        """Whether it uses a member whose name starts with one of these."""
        return any(name.startswith(starts) for name in self._names)

    @property
    def reads_attributes(self) -> bool:
        return self.asks(*_OF_ATTRIBUTES)

    def described(self) -> list[TypeDefinition]:
        """In the order of the source."""
        program, wanted = self._program, set[TypeDefinition]()
        for use, member in self.uses:
            if member.name.startswith((*_OF_MEMBERS, *_OF_ATTRIBUTES, *_OF_TRAITS)):
                wanted.update(self._subjects(use))
        if self.asks("GetNestedType"):
            wanted.update([nested for definition in wanted for nested in definition.nested])
        wanted.update([base for definition in wanted for base in lineage(definition)])
        return [t for t in program.types if t in wanted and can_be_described(program, t)]

    def _subjects(self, use: bound.Expr) -> Iterator[TypeDefinition]:
        """The types that one question may be about."""
        program = self._program
        arguments = [argument.value for argument in getattr(use, "arguments", ())]
        subject = getattr(use, "receiver", None) or next(iter(arguments), None)
        static = subject and unconverted(subject).type
        if not (subject and static and types.is_named(static, *_MAY_BE_TYPES)):
            return
        known = origin(program, subject)
        if isinstance(known, bound.TypeOf) and not isinstance(known.operand, types.TypeParameter):
            if str(library_member(use)) not in (*TRAITS, "BaseType"):
                yield from filter(None, [types.user_definition(known.operand)])
        elif (instance := instance_of(known)) and (own := types.user_definition(instance.type)):
            yield from program.fact(Hierarchy).subtypes(own)
        else:
            yield from program.fact(_types_with_values)


def can_be_described(program: Program, definition: TypeDefinition) -> bool:
    return not program.is_loose(definition) and definition.kind is not TypeKind.DELEGATE


def _types_with_values(program: Program) -> list[TypeDefinition]:
    """All but the classes of static members that no `typeof` names."""
    named = {
        d for found in program.nodes(bound.TypeOf) for d in mentioned_definitions(found.operand)
    }
    named.update(filter(None, (types.user_definition(n.type) for n in program.nodes(bound.New))))
    return [
        definition
        for definition in program.types
        if definition in named
        or definition.kind is not TypeKind.CLASS
        or not (
            definition.is_static
            or (
                any(m in program.starts for m in definition.members)
                and all(m.is_static or m.is_implicit for m in definition.members)
            )
        )
    ]


def origin(program: Program, value: bound.Expr) -> bound.Expr:
    """The expression behind a local that is never assigned again, and behind `GetTypeInfo()`."""
    while True:
        match value := unconverted(value):
            case bound.VariableUse(variable) if variable in program.fact(_fixed_locals):
                value = program.fact(_fixed_locals)[variable]
            case bound.Call(None, method, _, [argument]) if method.name == "GetTypeInfo":
                value = argument.value
            case _:
                return value


def _fixed_locals(program: Program) -> dict[Variable, bound.Expr]:
    captures = program.fact(Captures)
    declared = program.nodes(bound.Declare)
    return {
        d.variable: d.value for d in declared if d.value and not captures.is_reassigned(d.variable)
    }


def instance_of(type_object: bound.Expr) -> bound.Expr | None:
    """The `x` of `x.GetType()`."""
    match type_object:
        case bound.Call(receiver, method) if method.name == "GetType" and method.is_library:
            return receiver and unconverted(receiver)
    return None


def known_type(program: Program, type_object: bound.Expr) -> Type | None:
    """The `T` of `typeof(T)`, unless it is a type parameter."""
    found = origin(program, type_object)
    known = found.operand if isinstance(found, bound.TypeOf) else None
    return None if isinstance(known, types.TypeParameter) else known
