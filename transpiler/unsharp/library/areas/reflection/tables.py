"""The types of reflection. The other modules of this package give them their members."""

from __future__ import annotations

from unsharp.library.areas.tables import enumeration
from unsharp.lowering.interface import LibraryCall
from unsharp.model import types
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

_OWN = "abstract class System.Reflection"

TYPE = LibraryType("abstract class System.Type : MemberInfo", "type", "Any")
TYPE_INFO = LibraryType(f"{_OWN}.TypeInfo : Type", "type", "Any")
ACTIVATOR = LibraryType("static class System.Activator")
MEMBER = LibraryType(f"{_OWN}.MemberInfo", "MemberInfo", "Any")
FIELD = LibraryType(f"{_OWN}.FieldInfo : MemberInfo", "FieldInfo")
PROPERTY = LibraryType(f"{_OWN}.PropertyInfo : MemberInfo", "PropertyInfo")
METHOD_BASE = LibraryType(f"{_OWN}.MethodBase : MemberInfo", "MethodBase")
METHOD = LibraryType(f"{_OWN}.MethodInfo : MethodBase", "MethodInfo")
CONSTRUCTOR = LibraryType(f"{_OWN}.ConstructorInfo : MethodBase", "ConstructorInfo")
PARAMETER = LibraryType("class System.Reflection.ParameterInfo", "ParameterInfo")
ASSEMBLY = LibraryType(f"{_OWN}.Assembly")
BINDING_FLAGS = enumeration(
    "System.Reflection.BindingFlags",
    "BindingFlags",
    "Default IgnoreCase DeclaredOnly Instance=4 Static=8 Public=16 NonPublic=32"
    " FlattenHierarchy=64 InvokeMethod=256 CreateInstance=512 GetField=1024 SetField=2048"
    " GetProperty=4096 SetProperty=8192",
)
MEMBER_TYPES = enumeration(
    "System.Reflection.MemberTypes",
    "MemberTypes",
    "Constructor=1 Event Field=4 Method=8 Property=16 TypeInfo=32 NestedType=128",
)

# A description is made when it is first asked for, which runs the constructors of attributes.
DESCRIBES = "descriptions"
RUNS_MEMBERS = "descriptions kept ToString Equals"
_facts = contracts(
    in_namespace("System.Reflection", "MemberInfo FieldInfo PropertyInfo MethodBase MethodInfo")
    + in_namespace("System.Reflection", "ConstructorInfo ParameterInfo"),
    reads="",
    keeps="self",
    calls="",
    throws="",
)
_facts(
    "GetValue SetValue Invoke",
    calls=RUNS_MEMBERS,
    keeps="*",
    throws="*",
    reads="world",
)
_facts("GetCustomAttributes IsDefined", calls=DESCRIBES)
contracts("System.Reflection.CustomAttributeExtensions System.Attribute", calls=DESCRIBES)


def asking(call: LibraryCall, name: str = "self") -> str:
    """The template of a member, or of the description of a type. A `MemberInfo` may be either."""
    may_be_type = ("System.Type", "System.Reflection.TypeInfo", "System.Reflection.MemberInfo")
    is_plain = not isinstance(call.type_of(name), types.TypeParameter)
    if is_plain and not types.is_named(call.type_of(name), *may_be_type):
        return f"{{{name}}}"
    return f"describe({{{name}}})"
