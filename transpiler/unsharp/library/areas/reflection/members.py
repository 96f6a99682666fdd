"""Finding the members of a type, and reading, assigning and calling them."""

from __future__ import annotations

from unsharp.flow.members.hierarchy import user_base
from unsharp.flow.members.member_uses import methods_of
from unsharp.library.areas import tables
from unsharp.library.areas.reflection import descriptions
from unsharp.library.areas.reflection.questions import Questions, instance_of, known_type, origin
from unsharp.library.areas.reflection.tables import (
    ACTIVATOR,
    CONSTRUCTOR,
    DESCRIBES,
    FIELD,
    MEMBER,
    METHOD,
    METHOD_BASE,
    PARAMETER,
    PROPERTY,
    RUNS_MEMBERS,
    TYPE,
    TYPE_INFO,
    asking,
)
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import Terms
from unsharp.model.program import Program
from unsharp.model.symbols import Method, MethodKind

_ASKS = Terms(changes="world", calls=DESCRIBES, throws="*")
_FLAGS = "BindingFlags bindingAttr"
_BOUND = "System.Reflection.Binder? binder, Type[] types, ParameterModifier[]? modifiers"
_SORTS = {
    "Propert": "PropertyInfo",
    "Field": "FieldInfo",
    "Method": "MethodInfo",
    "Constructor": "ConstructorInfo",
    "Member": "MemberInfo",
}


def _warn_of_library_type(call: LibraryCall) -> None:
    program, subject = call.ctx.program, call.arguments["self"]
    instance = instance_of(origin(program, subject))
    type_ = known_type(program, subject) or (instance and instance.type)
    type_ = type_ or call.ctx.fact(_library_type_handed_on)
    is_vague = instance and (
        type_ == types.OBJECT
        or types.is_named(
            type_ or types.OBJECT, "System.Enum", "System.Exception", "System.Attribute"
        )
    )
    if type_ and not (
        is_vague or types.user_definition(type_) or isinstance(type_, types.TypeParameter)
    ):
        why = "only the program's own types are described"
        interface.may_differ(call.ctx, call.node.span, f"reflection on {type_}", why)


def _library_type_handed_on(program: Program) -> types.Type | None:
    """A `typeof` of the library that is given to one of the program's methods."""
    calls = (call for call in program.nodes(bound.Call) if not call.method.is_library)
    given = (known_type(program, argument.value) for call in calls for argument in call.arguments)
    return next((t for t in given if t and not types.user_definition(t)), None)


def _warn_of_uncallable(call: LibraryCall) -> None:
    if beyond := call.ctx.fact(_first_uncallable):
        why = f"{beyond.name} cannot be called, being generic or having ref parameters"
        interface.may_differ(call.ctx, call.node.span, call.member.name, why)


def _checked(call: LibraryCall, template: str) -> str:
    _warn_of_library_type(call)
    _warn_of_uncallable(call)
    return template


def _finding(call: LibraryCall) -> str:
    _warn_of_library_type(call)
    if tables.is_given(call, "binder"):
        interface.may_differ(call.ctx, call.node.span, "this Binder", "it is not asked")
    name = call.member.name
    sort = next(sort for stem, sort in _SORTS.items() if name.startswith(f"Get{stem}"))
    details = tables.given(call, flags="bindingAttr", kinds="types")
    if name == "GetConstructor":
        return f'describe({{self}}).find({sort}, ".ctor"{details})'
    if name == "GetConstructors" and "bindingAttr" not in call:
        return f'describe({{self}}).named({sort}, ".ctor")'
    if "name" not in call:
        return f"describe({{self}}).find_all({sort}{tables.given(call, 'bindingAttr')})"
    method = "named" if name == "GetMember" else "find"
    return f"describe({{self}}).{method}({sort}, {{name}}{details})"


for _stem, _sort in _SORTS.items():
    _all = "GetProperties" if _stem == "Propert" else f"Get{_stem}s"
    TYPE.rule(f"{_sort}[] {_all}()", f"{_sort}[] {_all}({_FLAGS})", **_ASKS)(_finding)
for _head in (
    "PropertyInfo? GetProperty",
    "FieldInfo? GetField",
    "MethodInfo? GetMethod",
    "MemberInfo[] GetMember",
):
    TYPE.rule(f"{_head}(string name)", f"{_head}(string name, {_FLAGS})", **_ASKS)(_finding)
TYPE.rule(
    "MethodInfo? GetMethod(string name, Type[] types)",
    f"MethodInfo? GetMethod(string name, {_FLAGS}, Type[] types)",
    "PropertyInfo? GetProperty(string name, Type[] types)",
    f"MethodInfo? GetMethod(string name, {_FLAGS}, {_BOUND})",
    f"ConstructorInfo? GetConstructor({_FLAGS}, {_BOUND})",
    "ConstructorInfo? GetConstructor(Type[] types)",
    f"ConstructorInfo? GetConstructor({_FLAGS}, Type[] types)",
    **_ASKS,
)(_finding)
TYPE.add(
    "object? InvokeMember(string name, BindingFlags invokeAttr, System.Reflection.Binder? binder,"
    " object? target,"
    " object?[]? args)",
    lambda call: _checked(call, "invoke_member({self}, {name}, {invokeAttr}, {target}, {args})"),
    changes="*",
    calls=RUNS_MEMBERS,
    throws="*",
)
RUNTIME = LibraryType("static class System.Reflection.RuntimeReflectionExtensions")
_EVERY = (
    "BindingFlags.PUBLIC | BindingFlags.NON_PUBLIC | BindingFlags.INSTANCE | BindingFlags.STATIC"
)
for _plural, _sort in (
    ("Properties", "PropertyInfo"),
    ("Fields", "FieldInfo"),
    ("Methods", "MethodInfo"),
):
    _listed = f"IEnumerable<{_sort}>"
    RUNTIME.add(
        f"static {_listed} GetRuntime{_plural}(this Type type)",
        f"describe({{type}}).find_all({_sort}, {_EVERY})",
        **_ASKS,
    )
    TYPE_INFO.add(
        f"{_listed} Declared{_plural} {{ get; }}",
        f"describe({{self}}).find_all({_sort}, {_EVERY} | BindingFlags.DECLARED_ONLY)",
        **_ASKS,
    )
TYPE.add("static readonly Type[] EmptyTypes", "[]")


def _of_any(attribute: str) -> Translation:
    return lambda call: f"{asking(call)}.{attribute}"


def _reflected_type(call: LibraryCall) -> str:
    if any(map(user_base, call.ctx.program.described.values())):
        why = "for an inherited member it is the type that declares it"
        interface.may_differ(call.ctx, call.node.span, "ReflectedType", why)
    return f"{asking(call)}.owner"


MEMBER.add("string Name { get; }", _of_any("name"))
MEMBER.add("MemberTypes MemberType { get; }", _of_any("sort"))
MEMBER.add("Type? DeclaringType { get; }", _of_any("owner"))
MEMBER.add("Type? ReflectedType { get; }", _reflected_type)
MEMBER.add("override string ToString()", lambda call: f"str({asking(call)})")


def _same(call: LibraryCall) -> str:
    operator = "is" if call.member.name == "op_Equality" else "is not"
    return f"{{left}} {operator} {{right}}"


for _operator in ("==", "!="):
    for _table in (MEMBER, FIELD, PROPERTY, METHOD_BASE, METHOD, CONSTRUCTOR):
        _name = _table.python
        _table.add(f"static bool operator {_operator}({_name}? left, {_name}? right)", _same)

for _table in (FIELD, METHOD_BASE):
    for _name, _python in {
        "IsPublic": '{self}.has("public")',
        "IsPrivate": '{self}.has("private") and not {self}.has("protected")',
        "IsFamily": '{self}.has("protected") and not {self}.has("internal", "private")',
        "IsAssembly": '{self}.has("internal") and not {self}.has("protected")',
        "IsFamilyOrAssembly": '{self}.has("protected") and {self}.has("internal")',
        "IsFamilyAndAssembly": '{self}.has("protected") and {self}.has("private")',
        "IsStatic": '{self}.has("static")',
        "IsSpecialName": '{self}.has("special")',
    }.items():
        _table.add(f"bool {_name} {{ get; }}", _python)

tables.members(
    FIELD,
    {
        "Type FieldType { get; }": "{self}.kind",
        "bool IsInitOnly { get; }": '{self}.has("readonly")',
        "bool IsLiteral { get; }": '{self}.has("const")',
    },
)
tables.members(
    PROPERTY,
    {
        "Type PropertyType { get; }": "{self}.kind",
        "bool CanRead { get; }": '"get" in {self}.accessors',
        "bool CanWrite { get; }": '"set" in {self}.accessors',
        "MethodInfo? GetMethod { get; }": '{self}.accessor("get")',
        "MethodInfo? SetMethod { get; }": '{self}.accessor("set")',
        "MethodInfo? GetGetMethod(bool nonPublic = false)": '{self}.accessor("get", {nonPublic})',
        "MethodInfo? GetSetMethod(bool nonPublic = false)": '{self}.accessor("set", {nonPublic})',
        "ParameterInfo[] GetIndexParameters()": "list({self}.parameters)",
    },
)
tables.members(
    METHOD_BASE,
    {
        "ParameterInfo[] GetParameters()": "list({self}.parameters)",
        "bool IsAbstract { get; }": '{self}.has("abstract")',
        "bool IsVirtual { get; }": '{self}.has("virtual", "abstract", "override")',
        "bool IsFinal { get; }": '{self}.has("sealed")',
    },
)
METHOD.add("Type ReturnType { get; }", "{self}.kind")
tables.members(
    PARAMETER,
    {
        "string Name { get; }": "{self}.name",
        "Type ParameterType { get; }": "{self}.kind",
        "int Position { get; }": "{self}.position",
        "bool IsOut { get; }": '{self}.has("out")',
        "bool IsOptional { get; }": '{self}.has("optional")',
        "bool HasDefaultValue { get; }": '{self}.has("optional")',
        "object? DefaultValue { get; }": "{self}.default",
    },
)

FIELD.add("object? GetValue(object? obj)", "{self}.get({obj})", changes="world")
FIELD.add("void SetValue(object? obj, object? value)", "{self}.set({obj}, {value})", changes="*")
for _index in ("", ", object?[]? index"):
    PROPERTY.add(
        f"object? GetValue(object? obj{_index})",
        tables.optional("{self}.get({obj}...)", "index"),
        changes="*",
    )
    PROPERTY.add(
        f"void SetValue(object? obj, object? value{_index})",
        tables.optional("{self}.set({obj}, {value}...)", "index"),
        changes="*",
    )
CONSTRUCTOR.add(
    "object Invoke(object?[]? parameters)", "{self}.call(None, {parameters})", changes="*"
)


def _first_uncallable(program: Program) -> Method | None:
    """Among the methods that the program may find."""
    questions = program.fact(Questions)
    finding = [use for use, member in questions.uses if member.name == "GetMethod"]
    names = {use.arguments[0].value.constant for use in finding if isinstance(use, bound.Call)}
    finds_any = None in names or questions.asks("GetMethods", "GetMember")
    kinds = [MethodKind.ORDINARY, *[MethodKind.CONSTRUCTOR] * questions.asks("InvokeMember")]
    methods = (m for t in program.described.values() for kind in kinds for m in methods_of(t, kind))
    for method in methods:
        is_found = (finds_any or method.name in names) and not method.is_implicit
        is_found = is_found and ("public" in method.modifiers or questions.asks("NonPublic"))
        if is_found and not descriptions.can_be_called(method):
            return method
    return None


@METHOD_BASE.rule("object? Invoke(object? obj, object?[]? parameters)", changes="*")
def _invoke(call: LibraryCall) -> str:
    _warn_of_uncallable(call)
    return f"{{self}}.call({{obj}}{tables.given(call, 'parameters')})"


@ACTIVATOR.rule(
    "static object CreateInstance(Type type)",
    "static object CreateInstance(Type type, params object?[]? args)",
    changes="*",
    calls=RUNS_MEMBERS,
)
def _create(call: LibraryCall) -> str:
    known = known_type(call.ctx.program, call.arguments["type"])
    if known and not types.user_definition(known) and "args" in call:
        why = "only the program's own types are described"
        interface.may_differ(call.ctx, call.node.span, f"reflection on {known}", why)
    return f"create_instance({{type}}{tables.given(call, 'args')})"


FORMATTER = LibraryType("static class System.Runtime.Serialization.FormatterServices")
FORMATTER.add(
    "static object GetUninitializedObject(Type type)",
    "zeroed_instance({type})",
    changes="world",
    calls=DESCRIBES,
)


ACTIVATOR.add(
    "static object CreateInstance(Type type, bool nonPublic)",
    "create_instance({type}, may_be_hidden={nonPublic})",
    changes="*",
    calls=RUNS_MEMBERS,
)
