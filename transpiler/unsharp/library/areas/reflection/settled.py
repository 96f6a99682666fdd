"""Uses of reflection that are rewritten before the analyses, since the source tells their result.

Type.GetType("Shop.Cart")                    typeof(Shop.Cart)
Activator.CreateInstance(typeof(Cart))       (object)new Cart()
Assembly.GetExecutingAssembly()              AssemblyInfo("Shop", version="2.1.0.0")
"""

from __future__ import annotations

from unsharp.assembly import Assembly
from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.module_names import path_parts
from unsharp.library.areas import tables
from unsharp.library.areas.generating import intrinsic
from unsharp.library.areas.reflection import attributes, trees
from unsharp.library.areas.reflection.building import Shown, boxed, class_value, made, type_value
from unsharp.library.areas.reflection.questions import Questions, can_be_described, known_type
from unsharp.library.areas.reflection.tables import (
    ASSEMBLY,
    ASSEMBLY_NAME,
    METHOD_BASE,
    TYPE,
)
from unsharp.lowering import untranslated
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.reification import reflection
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method
from unsharp.tree import replace_children, walk


def rewrite_uses(program: Program) -> None:
    questions = program.fact(Questions)
    changes = {
        use: new for use, member in questions.uses if (new := _settled(program, use, member))
    }
    changes |= trees.quotations(program)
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


def _settled(program: Program, use: bound.Expr, member: Member) -> bound.Expr | None:
    values = [argument.value for argument in getattr(use, "arguments", ())]
    match str(member.owner), member.name:
        case "Type", "GetType":
            return _named_type(program, values[0], use)
        case "Activator", "CreateInstance" if len(values) == 1:
            return _creation(known_type(program, values[0]))
        case "Assembly", "GetExecutingAssembly":
            return _assembly(program, use.span.file.assembly)
        case "Assembly", "GetEntryAssembly":
            return _assembly(program, (program.entry_point or use).span.file.assembly)
        case ("Type", "Assembly") | ("Assembly", "GetAssembly"):
            known = known_type(program, getattr(use, "receiver", None) or values[0])
            own = known and types.user_definition(known)
            if own or not known:
                return _assembly(program, (own or use).span.file.assembly)
        case "MethodBase", "GetCurrentMethod":
            return _current_method(program.member_of(use))
    return None


def _named_type(program: Program, name: bound.Expr, use: bound.Expr) -> bound.Expr | None:
    keywords = {definition.full_name: definition for definition in types.KEYWORDS}
    known = keywords | {
        reflection.qualified_name(t): t for t in program.types if not t.type_parameters
    }
    if name.constant in known:
        return type_value(types.own_type(known[name.constant]))
    if str(name.constant).startswith(("System.", "Microsoft.")):
        return None
    operands = {"assembly": _assembly(program, use.span.file.assembly), "name": name}
    return intrinsic(
        "{assembly}.type_named({name})", use.type, operands, throws="", returns="default"
    )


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
    if not (isinstance(member, Method) and member.owner) or member.is_async or member.is_iterator:
        return None
    name = f"{member.name}_{member.associated.name}" if member.associated else member.name
    if member.is_implicit:
        return None
    return made(
        "MethodInfo", name, type_value(member.type), owner=class_value(types.own_type(member.owner))
    )


def _assembly(program: Program, assembly: Assembly) -> bound.Expr:
    questions = program.fact(Questions)
    own = [
        a
        for named in program.attributes.values()
        for a in named
        if a.span.file.assembly is assembly
    ]
    stated = (a.arguments[0].constant for a in own if a.name == "AssemblyVersion" and a.arguments)
    numbers = str(next(stated, assembly.version)).replace("*", "0").partition("-")[0].split(".")
    details: dict[str, Shown] = {}
    if (version := ".".join([*numbers, "0", "0", "0"][:4])) != "1.0.0.0":
        details["version"] = version
    if questions.reads_attributes:
        details["attributes"] = attributes.creations(own)
    if questions.lists_types:
        details["types"] = _types_of(program, assembly)
    if assembly.resources and questions.asks("GetManifestResource"):
        details["resources"] = intrinsic(
            lambda _: _display(assembly.resources), types.OBJECT, {}, throws=""
        )
        details["near"] = intrinsic(lambda _: core.Global("__file__"), types.STRING, {}, throws="")
    return made("AssemblyInfo", assembly.name or path_parts(program.files[0].path)[-1], **details)


def _display(texts: dict[str, str]) -> core.Expr:
    pairs = (core.Pair(*map(build.constant, pair)) for pair in texts.items())
    return build.display("dict", *pairs)


def _types_of(program: Program, assembly: Assembly) -> bound.Expr:
    """A function, since the classes may not all exist yet. Nested types come last."""
    own = [t for t in program.types if t.assembly is assembly and not t.is_anonymous]
    listed = [
        types.own_type(t)
        for t in sorted(own, key=lambda t: bool(t.owner))
        if can_be_described(program, t)
    ]

    def rule(call: LibraryCall) -> core.Expr:
        call.ctx.plan(reflection.NamesRead).full.update(own)
        return build.lambda_([], build.display("list", *map(call.value, call.arguments)))

    operands = {f"type{index}": class_value(type_) for index, type_ in enumerate(listed)}
    return intrinsic(rule, types.OBJECT, operands, throws="")


@TYPE.rule("static Type? GetType(string typeName)", "Assembly Assembly { get; }")
@ASSEMBLY.rule(
    "static Assembly GetExecutingAssembly()",
    "static Assembly GetEntryAssembly()",
    "static Assembly GetAssembly(Type type)",
)
@METHOD_BASE.rule("static MethodBase GetCurrentMethod()")
def _unsettled(call: LibraryCall) -> core.Expr:
    return untranslated.untranslated(call.ctx, call.node.span, f"this use of {call.member.name}")


tables.members(
    ASSEMBLY,
    {
        "AssemblyName GetName()": "{self}",
        "string FullName { get; }": "str({self})",
        "override string ToString()": "str({self})",
        "Type[] GetTypes()": "list({self}.types())",
        "Type? GetType(string name)": "{self}.type_named({name})",
        "string[] GetManifestResourceNames()": "list({self}.resources)",
    },
)
ASSEMBLY.add(
    "Type[] GetExportedTypes()",
    '[kind for kind in {self}.types() if describe(kind).has("visible")]',
    changes="world",
)
ASSEMBLY.add(
    "object? CreateInstance(string typeName)",
    "(kind := {self}.type_named({typeName})) and create_instance(kind)",
    changes="*",
)
ASSEMBLY.add(
    "Stream? GetManifestResourceStream(string name)",
    "{self}.open_resource({name})",
    changes="world",
)
tables.members(
    ASSEMBLY_NAME,
    {
        "string Name { get; }": "{self}.name",
        "Version Version { get; }": "{self}.version_number",
        "string FullName { get; }": "str({self})",
        "override string ToString()": "str({self})",
    },
)
