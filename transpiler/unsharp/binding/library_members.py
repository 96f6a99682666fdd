"""Symbols for the members of library types, from their signatures."""

from __future__ import annotations

import re
import struct
from collections.abc import Callable, Mapping
from decimal import Decimal

from unsharp.binding.signatures import ParameterText, Signature, SignatureError, TypeText
from unsharp.model import bound, types
from unsharp.model.symbols import (
    Attribute,
    Attributes,
    Event,
    Field,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import NamedType, Type, TypeParameter

TypeParameters = Mapping[str, TypeParameter]
Resolve = Callable[[TypeText, TypeParameters], Type]

_METHOD_KINDS = {"constructor": MethodKind.CONSTRUCTOR, "operator": MethodKind.OPERATOR}


def constrain(signature: Signature, scope: TypeParameters, resolve: Resolve) -> None:
    for name, text in signature.constraints:
        if name not in scope:
            raise SignatureError(f"'{name}' is not a type parameter")
        if text.name in ("class", "struct", "new", "notnull", "unmanaged"):
            scope[name].kinds |= {text.name} - {"notnull", "unmanaged"}
        elif (limit := resolve(text, scope)) not in scope[name].constraints:
            scope[name].constraints.append(limit)


def make_member(
    owner: TypeDefinition, text: Signature, scope: TypeParameters, resolve: Resolve
) -> Member:
    own = {name: TypeParameter(name) for _, name in text.type_parameters}
    scope = {**scope, **own}
    constrain(text, scope, resolve)
    type_ = resolve(text.type, scope) if text.type else types.VOID
    if type_ is types.POINTER:
        type_ = types.UNKNOWN
    parameters = [_parameter(each, scope, resolve) for each in text.parameters]
    modifiers = _implied_modifiers(owner, text)
    member: Member
    if text.kind == "event":
        member = Event(text.name, type_)
    elif text.kind == "field":
        member = Field(text.name, type_ if text.type else NamedType(owner))
        if "const" in modifiers:
            member.constant = _value(text.value or "", member.type, resolve)
    elif text.kind == "property":
        member = _property(owner, text, type_, parameters, modifiers)
    else:
        member = Method(text.name, type_, kind=_METHOD_KINDS.get(text.kind, MethodKind.ORDINARY))
        member.parameters, member.type_parameters = parameters, list(own.values())
        if parameters and "this" in text.parameters[0].modifiers:
            member.extends = parameters[0]
    member.owner, member.modifiers, member.is_library = owner, modifiers, True
    member.ref_kind = "ref" if "ref" in text.modifiers else ""
    member.attributes = attributes_of(text)
    return member


def attributes_of(text: Signature) -> Attributes:
    return {name: [Attribute(name, types.UNKNOWN)] for name in text.attributes}


def is_same_member(tabled: Member, real: Member) -> bool:
    """Whether an entry is for this member of .NET. They have the same name."""
    if isinstance(tabled, Method) != isinstance(real, Method) or tabled.is_static != real.is_static:
        return False
    if not (isinstance(tabled, Method | Property) and isinstance(real, Method | Property)):
        return True
    own = [each.type_parameters if isinstance(each, Method) else [] for each in (real, tabled)]
    if len(tabled.parameters) != len(real.parameters) or len(own[0]) != len(own[1]):
        return False
    if real.name in ("op_Implicit", "op_Explicit") and tabled.type != real.type:
        return False
    renamed: dict[TypeParameter, Type] = dict(zip(*own, strict=True))
    return all(
        p.type == types.substitute(q.type, renamed) and _is_written(p) == _is_written(q)
        for p, q in zip(tabled.parameters, real.parameters, strict=True)
    )


def _is_written(parameter: Parameter) -> bool:
    return parameter.ref_kind in ("ref", "out")


def complete_from(tabled: Member, real: Member) -> None:
    """A table names parameters for its templates, and may leave out what .NET declares."""
    tabled.declared = real
    if isinstance(tabled, Method | Property) and isinstance(real, Method | Property):
        for parameter, declared in zip(tabled.parameters, real.parameters, strict=True):
            parameter.declared_name = declared.name
            parameter.is_params |= declared.is_params
            if declared.default and not parameter.default:
                default = declared.default
                parameter.default = type(default)(type=parameter.type, constant=default.constant)


def _parameter(text: ParameterText, scope: TypeParameters, resolve: Resolve) -> Parameter:
    type_ = resolve(text.type, scope)
    parameter = Parameter(text.name, type_, is_params="params" in text.modifiers)
    parameter.ref_kind = next((m for m in text.modifiers if m in ("ref", "out", "in")), "")
    if text.default == "default":
        parameter.default = bound.Default(type=type_)
    elif text.default is not None:
        parameter.default = bound.Literal(type=type_, constant=_value(text.default, type_, resolve))
    return parameter


def _value(text: str, type_: Type, resolve: Resolve) -> object:
    named = re.fullmatch(r"(?:(\w+)\.)?([A-Z]\w*)", text)
    if named and text not in ("NaN", "Infinity"):
        holder = resolve(TypeText(named[1]), {}) if named[1] else type_
        found = holder.definition.named(named[2]) if isinstance(holder, NamedType) else []
        if found and isinstance(found[0], Field):
            return found[0].constant
    try:
        return _literal_value(text, types.without_nullable(type_))
    except (ValueError, ArithmeticError):
        raise SignatureError(f"'{text}' is not a literal or a constant") from None


def _implied_modifiers(owner: TypeDefinition, text: Signature) -> frozenset[str]:
    modifiers = text.modifiers - {"ref", "event"}
    if owner.kind is TypeKind.ENUM and text.type is None:
        modifiers.add("const")
    if "const" in modifiers or "static" in owner.modifiers:
        modifiers.add("static")
    if owner.kind is TypeKind.INTERFACE and not modifiers & {"static", "virtual"}:
        modifiers.add("abstract")
    return frozenset(modifiers if "protected" in modifiers else modifiers | {"public"})


def _property(
    owner: TypeDefinition,
    text: Signature,
    type_: Type,
    parameters: list[Parameter],
    modifiers: frozenset[str],
) -> Property:
    member = Property(text.name, type_, parameters=parameters)
    for name in text.accessors:
        accessor = Method(name, type_, kind=MethodKind.ACCESSOR, parameters=parameters)
        accessor.owner, accessor.associated, accessor.modifiers = owner, member, modifiers
        accessor.is_library = True
        if name == "get":
            member.getter = accessor
        else:
            accessor.name, accessor.type = "set", types.VOID
            accessor.parameters = [*parameters, Parameter("value", type_)]
            member.setter = accessor
    return member


def _literal_value(text: str, type_: Type) -> object:
    if text in ("null", "true", "false"):
        return {"null": None, "true": True, "false": False}[text]
    if text[:1] in ("'", '"'):
        return text[1:-1].encode("latin-1", "backslashreplace").decode("unicode_escape")
    if type_ == types.DECIMAL:
        return Decimal(text.rstrip("mM"))
    if types.is_floating(type_):
        quotients = {"0.0/0.0": "nan", "1.0/0.0": "inf", "-1.0/0.0": "-inf"}
        plain = re.sub(r"(?<=\d)[fFdD]", "", text)
        value = float(quotients.get(plain, plain))
        return struct.unpack("f", struct.pack("f", value))[0] if type_ == types.FLOAT else value
    number = int(text.rstrip("uUlL"), 0)
    return chr(number) if type_ == types.CHAR else number
