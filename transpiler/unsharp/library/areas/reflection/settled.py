"""Uses of reflection that are rewritten before the analyses, since the source tells their result.

Type.GetType("Shop.Cart")                    typeof(Shop.Cart)
Activator.CreateInstance(typeof(Cart))       (object)new Cart()
    typeof(Cart).Assembly.GetTypes()             new[] { typeof(Cart), typeof(Item) }
"""

from __future__ import annotations

from unsharp import dotnet
from unsharp.assembly import Assembly
from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.areas.generating import intrinsic
from unsharp.library.areas.reflection import attributes, modifiers, trees
from unsharp.library.areas.reflection.building import boxed, class_value, made, type_value
from unsharp.library.areas.reflection.questions import Questions, can_be_described, known_type
from unsharp.library.areas.reflection.tables import (
    ASSEMBLY,
    METHOD_BASE,
    TYPE,
)
from unsharp.library.assemblies import origin_of
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import reflection
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method
from unsharp.tree import replace_children, walk


def rewrite_uses(program: Program) -> None:
    changes = trees.quotations(program)
    for use, member in program.fact(Questions).uses:
        operands = [argument.value for argument in getattr(use, "arguments", ())]
        if receiver := getattr(use, "receiver", None):
            operands.insert(0, receiver)
        if operands and _reads_attributes_of_assembly(member, operands[0]):
            changes[operands[0]] = _attributes_of(program, _assembly(program, operands[0]))
        elif new := _settled(program, use, member, operands):
            changes[use] = new
    for old, new in changes.items():
        new.type = old.type
        for node in walk(new):
            if isinstance(node, bound.Bound) and not node.span.file.text:
                node.span = old.span

    def changed(node: bound.Bound) -> bound.Bound:
        return replace_children(
            changes.pop(node, node) if isinstance(node, bound.Expr) else node, changed
        )

    for member, root in program.code if changes else ():
        new_root = changed(root)
        if root is getattr(member, "initializer", None):
            setattr(member, "initializer", new_root)  # noqa: B010


def _settled(
    program: Program, use: bound.Expr, member: Member, operands: list[bound.Expr]
) -> bound.Expr | None:
    match str(member.owner), member.name, operands:
        case "Type", "GetType", [name]:
            return _named_type(program, use.span.file.assembly, name)
        case "Type", "GetType", [name, _] if isinstance(name.constant, str):
            found = _named_type(program, use.span.file.assembly, name)
            return found if isinstance(found, bound.TypeOf) else None
        case "Assembly", "GetType", [assembly, name]:
            return _named_type(program, _assembly(program, assembly), name)
        case "Assembly", "CreateInstance", [assembly, name]:
            kind = _named_type(program, _assembly(program, assembly), name)
            return kind and _instance(program, kind)
        case "Assembly", "GetTypes" | "GetExportedTypes", [assembly]:
            listed = _types_of(program, _assembly(program, assembly))
            if member.name == "GetExportedTypes":
                listed = [
                    type_ for type_ in listed if "visible" in modifiers.of_type(type_).split()
                ]
            return bound.Collection(list(map(class_value, listed)), type=use.type)
        case "Activator", "CreateInstance", [kind]:
            return _creation(known_type(program, kind))
        case "MethodBase", "GetCurrentMethod", []:
            return _current_method(program.member_of(use))
    return None


def _assembly(program: Program, value: bound.Expr) -> Assembly:
    return origin_of(program, value) or value.span.file.assembly


def _types_of(program: Program, assembly: Assembly) -> list[types.NamedType]:
    """Nested types come last."""
    own = (t for t in program.types if t.assembly is assembly and not t.is_anonymous)
    in_order = sorted(own, key=lambda definition: bool(definition.owner))
    return [types.own_type(t) for t in in_order if can_be_described(program, t)]


def _named_type(program: Program, assembly: Assembly, name: bound.Expr) -> bound.Expr | None:
    own = {reflection.qualified_name(t.definition): t for t in _types_of(program, assembly)}
    if name.constant in own:
        return class_value(own[name.constant])
    if str(name.constant).startswith(("System.", "Microsoft.")) or "," in str(name.constant):
        is_declared = dotnet.namespace_of((name.constant, 0)) is not None
        return (
            type_value(types.NamedType(program.library(name.constant, 0))) if is_declared else None
        )

    def rule(call: LibraryCall) -> core.Expr:
        wanted, *classes = map(call.value, call.arguments)
        pairs = map(core.Pair, map(build.constant, own), classes)
        return build.method(build.display("dict", *pairs), "get", wanted)

    operands = {"name": name} | {f"type{n}": class_value(t) for n, t in enumerate(own.values())}
    return intrinsic(
        rule, types.NamedType(program.library("System.Type", 0), (), True), operands, throws=""
    )


def _reads_attributes_of_assembly(member: Member, subject: bound.Expr) -> bool:
    is_reading = member.name.startswith(("GetCustomAttribute", "IsDefined"))
    return is_reading and types.is_named(subject.type, "System.Reflection.Assembly")


def _attributes_of(program: Program, assembly: Assembly) -> bound.Expr:
    listed = (each for named in program.attributes.values() for each in named)
    own = [attribute for attribute in listed if attribute.span.file.assembly is assembly]
    return made("MemberInfo", assembly.name, attributes=attributes.creations(own))


def _instance(program: Program, kind: bound.Expr) -> bound.Expr:
    """`Activator.CreateInstance(kind)`, or null for a type that was not found."""
    activator = program.library("System.Activator", 0)
    methods = (m for m in activator.named("CreateInstance") if isinstance(m, Method))
    create = next(method for method in methods if len(method.parameters) == 1)
    subject = object()
    kind.type = create.parameters[0].type
    found = bound.Argument(bound.Placeholder(subject, type=kind.type), create.parameters[0])
    call = bound.Call(None, create, types.NamedType(activator), [found], type=types.OBJECT)
    return bound.ConditionalAccess(kind, subject, call, type=types.OBJECT)


def _creation(type_: types.Type | None) -> bound.Expr | None:
    definition = type_ and types.user_definition(type_)
    if not (type_ and definition) or "abstract" in definition.modifiers:
        return None
    for constructor in definition.named(".ctor"):
        is_public = "public" in constructor.modifiers or constructor.is_implicit
        if isinstance(constructor, Method) and is_public and not constructor.parameters:
            return boxed(bound.New(constructor, [], type=type_))
    return None


def _current_method(member: Member | None) -> bound.Expr | None:
    if not (isinstance(member, Method) and member.owner) or member.is_implicit:
        return None
    if member.is_async or member.is_iterator:  # .NET names the method of its state machine.
        return None
    name = f"{member.name}_{member.associated.name}" if member.associated else member.name
    return made(
        "MethodInfo", name, type_value(member.type), owner=class_value(types.own_type(member.owner))
    )


@TYPE.rule(
    "static Type? GetType(string typeName)",
    "static Type? GetType(string typeName, bool throwOnError)",
)
@ASSEMBLY.rule(
    "Type[] GetTypes()",
    "Type[] GetExportedTypes()",
    "Type? GetType(string name)",
    "object? CreateInstance(string typeName)",
)
@METHOD_BASE.rule("static MethodBase GetCurrentMethod()")
def _unsettled(call: LibraryCall) -> core.Expr:
    return interface.untranslated(call.ctx, call.node.span, f"this use of {call.member.name}")
