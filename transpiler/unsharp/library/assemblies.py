"""An assembly's name, version and embedded resources, which are all known from its project.

As a value, an assembly is only its name.
"""

from __future__ import annotations

import posixpath
import re

from unsharp.assembly import Assembly
from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.module_names import path_parts
from unsharp.flow.storage.captures import Captures
from unsharp.lowering import interface
from unsharp.lowering.interface import Context, LibraryCall
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Property
from unsharp.tree import walk

assembly = LibraryType("abstract class System.Reflection.Assembly", hint="str")
assembly_name = LibraryType("sealed class System.Reflection.AssemblyName", hint="str")
type_ = LibraryType("abstract class System.Type")
manager = LibraryType("class System.Resources.ResourceManager", hint="dict[str, str]")
contracts(
    in_namespace("System", "Reflection.Assembly Reflection.AssemblyName Resources.ResourceManager"),
    reads="",
    keeps="",
    calls="",
)


def origin_of(program: Program, expr: bound.Expr) -> Assembly | None:
    """The assembly that an expression stands for, if its text shows that."""
    match expr:
        case bound.TypeOf(operand) | bound.This(type=operand):
            definition = types.user_definition(operand)
            return definition.assembly if definition else None
        case bound.Call(None, method) if method.name == "GetExecutingAssembly":
            return expr.span.file.assembly
        case bound.Call(None, method, _, []) if method.name == "GetEntryAssembly":
            starts = program.starts
            return starts[0].assembly if len(starts) == 1 else None
        case bound.Call(None, method, _, [argument]) if method.is_library:
            return origin_of(program, argument.value)
        case bound.Call(bound.Expr() as inner, member) | bound.PropertyAccess(
            bound.Expr() as inner, member
        ) if member.is_library:
            return origin_of(program, inner)
        case bound.Convert(inner):
            return origin_of(program, inner)
        case bound.VariableUse(variable) if not program.fact(Captures).is_reassigned(variable):
            declared = (d.value for d in program.nodes(bound.Declare) if d.variable is variable)
            return next((origin_of(program, value) for value in declared if value), None)
        case bound.FieldAccess(_, Field() | Property() as member) if member.initializer:
            return (
                origin_of(program, member.initializer) if "readonly" in member.modifiers else None
            )
    return None


def _assembly_of(call: LibraryCall, name: str | None = "self") -> Assembly:
    ctx, own = call.ctx, call.node.span.file.assembly
    if found := origin_of(ctx.program, call.arguments[name] if name else call.node):
        return found
    subject = call.arguments[name] if name else call.node
    named = [found.operand for found in walk(subject) if isinstance(found, bound.TypeOf)]
    is_foreign = any(isinstance(t, types.NamedType) and t.definition.is_library for t in named)
    if is_foreign or len({file.assembly for file in ctx.program.files}) > 1:
        why = "it is taken for the assembly that this code is in"
        interface.may_differ(ctx, call.node.span, "this assembly", why)
    return own


def _name_of(ctx: Context, found: Assembly) -> core.Expr:
    """Without a project, it is named after the file."""
    return build.constant(found.name or path_parts(ctx.program.files[0].path)[-1])


@assembly.rule(
    "static Assembly GetExecutingAssembly()",
    "static Assembly? GetEntryAssembly()",
    "static Assembly? GetAssembly(Type type)",
    returns="present",
)
@type_.rule("Assembly Assembly { get; }")
def _assembly(call: LibraryCall) -> core.Expr:
    return _name_of(call.ctx, _assembly_of(call, None))


assembly.add(
    "string Location { get; }",
    lambda call: call.fill("os.path.abspath({file})", file=core.Global("__file__")),
)
assembly.add("AssemblyName GetName()", "{self}")
assembly_name.add("string? Name { get; }", "{self}", returns="present")


@assembly_name.rule("Version? Version { get; }", returns="present")
def _version(call: LibraryCall) -> str:
    found = _assembly_of(call)
    marks = call.ctx.program.attributes.get("AssemblyVersion", [])
    stated = [
        m.arguments[0].constant for m in marks if m.span.file.assembly is found and m.arguments
    ]
    numbers = re.match(r"\d+(\.\d+)*", str(next(iter(stated), found.version)))
    parts = [*(numbers[0].split(".") if numbers else ()), "0", "0", "0", "0"]
    return f"Version({', '.join(str(int(part)) for part in parts[:4])})"


@assembly.rule("string FullName { get; }", "override string ToString()")
@assembly_name.rule("string FullName { get; }", "override string ToString()")
def _full_name(call: LibraryCall) -> core.Expr:
    version = ".".join(re.findall(r"\d+", _version(call)))
    rest = f", Version={version}, Culture=neutral, PublicKeyToken=null"
    return call.fill("{self} + {rest}", rest=build.constant(rest))


def _relative(ctx: Context, path: str) -> core.Expr:
    """From the package of the module that is being written."""
    assert ctx.frame.owner is not None
    folder = interface.folder_of(ctx, ctx.plan(interface.Layout).file_of[ctx.frame.owner])
    return build.constant(posixpath.relpath(f"/{path}", f"/{folder}"))


def _opened(call: LibraryCall, found: Assembly, name: str, suffix: str = "") -> core.Expr:
    """The stream of the resource that an argument names, or None."""
    paths = {
        key.removesuffix(suffix): path
        for key, path in found.resources.items()
        if key.endswith(suffix)
    }
    template = "open_resource(__package__, {path})"
    if (known := call.constant(name)) is not None:
        path = _relative(call.ctx, paths[known]) if known in paths else None
        return call.fill(template, path=path) if path else call.fill("None")
    pairs = [core.Pair(build.constant(key), _relative(call.ctx, p)) for key, p in paths.items()]
    template = template.replace("{path}", f"{{paths}}.get({{{name}}})")
    return call.fill(template, paths=build.display("dict", *pairs))


@assembly.rule("Stream? GetManifestResourceStream(string name)")
def _resource(call: LibraryCall) -> core.Expr:
    return _opened(call, _assembly_of(call), "name")


@assembly.rule("string[] GetManifestResourceNames()")
def _resource_names(call: LibraryCall) -> core.Expr:
    return build.display("list", *map(build.constant, _assembly_of(call).resources))


@manager.rule("ResourceManager(string baseName, Assembly assembly)")
def _manager(call: LibraryCall) -> core.Expr:
    found = _assembly_of(call, "assembly")
    stem = re.escape(call.constant("baseName") or "")
    if any(re.fullmatch(rf"{stem}\.[\w-]+\.resources", name) for name in found.resources):
        why = "only the neutral language is read"
        interface.may_differ(call.ctx, call.node.span, "this ResourceManager", why)
    return build.call("read_resx", _opened(call, found, "baseName", ".resources"))


for _culture in ("", ", CultureInfo? culture"):
    manager.add(f"string? GetString(string name{_culture})", "{self}.get({name})")
