"""The attributes on a declaration, and the members that read them."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.core.spelling import snake_case
from unsharp.flow.members.hierarchy import user_base
from unsharp.flow.reification.boxes import tested_types
from unsharp.flow.reification.observations import Observations
from unsharp.library.areas.reflection.building import Shown, boxed, made
from unsharp.library.areas.reflection.tables import ASSEMBLY, MEMBER, PARAMETER, asking
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import reflection
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.symbols import Attribute, Attributes, Member, Parameter, TypeDefinition
from unsharp.tree import clone

# The library's, without "System." and "Attribute". A constructor takes the properties in order.
_PROPERTIES = {
    "Flags": "",
    "Obsolete": "string? Message, bool IsError",
    "ComponentModel.Description": "string Description",
    "ComponentModel.DisplayName": "string DisplayName",
    "ComponentModel.Category": "string Category",
    "ComponentModel.DefaultValue": "object? Value",
    "ComponentModel.DataAnnotations.Display": "string? Name, string? Description",
    "ComponentModel.DataAnnotations.Key": "",
    "ComponentModel.DataAnnotations.Required": "",
    "ComponentModel.DataAnnotations.Range": "object Minimum, object Maximum",
    "ComponentModel.DataAnnotations.StringLength": "int MaximumLength, int MinimumLength",
    "ComponentModel.DataAnnotations.MaxLength": "int Length",
    "ComponentModel.DataAnnotations.Schema.Table": "string Name",
    "ComponentModel.DataAnnotations.Schema.Column": "string? Name",
    "Runtime.Serialization.DataMember": "string? Name",
    "Runtime.Serialization.IgnoreDataMember": "",
    "Runtime.Serialization.EnumMember": "string? Value",
    "Reflection.AssemblyTitle": "string Title",
    "Reflection.AssemblyDescription": "string Description",
    "Reflection.AssemblyCompany": "string Company",
    "Reflection.AssemblyProduct": "string Product",
    "Reflection.AssemblyCopyright": "string Copyright",
    "Reflection.AssemblyInformationalVersion": "string InformationalVersion",
}
_CLASSES = {
    f"System.{name}Attribute": list(filter(None, p.split(", "))) for name, p in _PROPERTIES.items()
}
KNOWN = []
for _name, _properties in _CLASSES.items():
    KNOWN.append(LibraryType(f"class {_name} : Attribute", _name.rpartition(".")[2]))
    for _property in _properties:
        KNOWN[-1].add(f"{_property} {{ get; }}", f"{{self}}.{snake_case(_property.split()[1])}")


def of(declared: Member | Parameter | TypeDefinition) -> dict[str, Shown]:
    """The keywords of its description."""
    own = _listed(declared.attributes)
    inherited: list[Attribute] = []
    for base in _bases(declared):
        nearer = {attribute.type for attribute in (*own, *inherited)}
        inherited += [
            attribute
            for attribute in _listed(base.attributes)
            if _usage(attribute, "Inherited") is not False
            if attribute.type not in nearer or _usage(attribute, "AllowMultiple")
        ]
    return {"attributes": creations(own), "inherited": creations(inherited)}


def _listed(attributes: Attributes) -> list[Attribute]:
    found = (each for named in attributes.values() for each in named if each.target != "return")
    return sorted(found, key=lambda attribute: attribute.span.start)


def _bases(declared: Member | Parameter | TypeDefinition) -> Iterator[Member | TypeDefinition]:
    if isinstance(declared, Parameter):
        return
    base = user_base(declared) if isinstance(declared, TypeDefinition) else declared.overrides
    if base:
        yield base
        yield from _bases(base)


def _usage(attribute: Attribute, setting: str) -> object:
    definition = types.user_definition(attribute.type)
    usages = definition.attributes.get("AttributeUsage", []) if definition else []
    return next((usage.named[setting].constant for usage in usages if setting in usage.named), None)


def creations(attributes: list[Attribute]) -> list[bound.Expr]:
    return list(filter(None, map(_creation, attributes)))


def _creation(attribute: Attribute) -> bound.Expr | None:
    if attribute.creation:
        return boxed(clone(attribute.creation))
    name = (
        attribute.type.definition.full_name if isinstance(attribute.type, types.NamedType) else ""
    )
    if name not in _CLASSES:
        return None
    kinds = {snake_case(each.split()[1]): each.split()[0] for each in _CLASSES[name]}
    given = dict(zip(kinds, attribute.arguments, strict=False))
    given |= {snake_case(key): value for key, value in attribute.named.items()}
    values: dict[str, Shown] = {
        key: boxed(clone(value)) if "object" in kinds[key] else clone(value)
        for key, value in given.items()
        if key in kinds
    }
    return made(name.rpartition(".")[2], **values)


def _reading(call: LibraryCall) -> str:
    subject = next(iter(call.arguments))
    arguments = []
    wanted = call.type_arguments[0] if call.type_arguments else None
    if wanted:
        call.bind("attributeType", reflection.type_object(call.ctx, wanted))
    elif "attributeType" in call and isinstance(
        given := call.argument("attributeType"), bound.TypeOf
    ):
        wanted = given.operand
    if wanted or "attributeType" in call:
        arguments.append("{attributeType}")
    is_known = wanted is None or types.is_named(wanted, *_CLASSES, "System.Attribute")
    if isinstance(wanted, types.NamedType) and wanted.definition.is_library and not is_known:
        interface.may_differ(call.ctx, call.node.span, f"reading {wanted}", "it is never found")
    for tested in tested_types(call.ctx.program):
        is_attribute = types.find_supertype(
            tested, "System.Attribute"
        ) and not types.user_definition(tested)
        if is_attribute and not types.is_named(tested, *_CLASSES, "System.Attribute"):
            interface.may_differ(call.ctx, call.node.span, f"reading {tested}", "it is never found")
    for compared in call.ctx.fact(Observations).compared:
        if types.find_supertype(
            types.own_type(compared), "System.Attribute"
        ) and not compared.named("Equals"):
            why = "they are compared by identity, where .NET compares their fields"
            interface.may_differ(call.ctx, call.node.span, f"reading {compared.name}s", why)
    if "inherit" in call and call.constant("inherit") is not True:
        arguments.append("inherit={inherit}")
    elif subject == "self" and types.is_named(
        call.type_of("self"), "System.Reflection.PropertyInfo"
    ):
        arguments.append("inherit=False")  # A property's own method ignores the argument.
    method = "attribute" if call.member.name == "GetCustomAttribute" else "attributes_of"
    found = f"{asking(call, subject)}.{method}({', '.join(arguments)})"
    return f"bool({found})" if call.member.name == "IsDefined" else found


ATTRIBUTE = LibraryType("abstract class System.Attribute")
EXTENSIONS = LibraryType("static class System.Reflection.CustomAttributeExtensions")
_TYPE = ", Type attributeType"

for _table in (MEMBER, PARAMETER, ASSEMBLY):
    _table.rule(
        "object[] GetCustomAttributes(bool inherit)",
        "object[] GetCustomAttributes(Type attributeType, bool inherit)",
        "bool IsDefined(Type attributeType, bool inherit)",
        changes="world",
    )(_reading)
for _element in ("MemberInfo element", "ParameterInfo element", "Assembly element"):
    for _inherit in ("", ", bool inherit")[: 1 + _element.startswith("Member")]:
        for _table, _this, _many in (
            (ATTRIBUTE, "", "Attribute[]"),
            (EXTENSIONS, "this ", "IEnumerable<Attribute>"),
        ):
            _table.rule(
                f"static Attribute? GetCustomAttribute({_this}{_element}{_TYPE}{_inherit})",
                f"static {_many} GetCustomAttributes({_this}{_element}{_inherit})",
                f"static {_many} GetCustomAttributes({_this}{_element}{_TYPE}{_inherit})",
                f"static bool IsDefined({_this}{_element}{_TYPE}{_inherit})",
                changes="world",
            )(_reading)
        EXTENSIONS.rule(
            f"static T? GetCustomAttribute<T>(this {_element}{_inherit})",
            f"static IEnumerable<T> GetCustomAttributes<T>(this {_element}{_inherit})",
            changes="world",
        )(_reading)
