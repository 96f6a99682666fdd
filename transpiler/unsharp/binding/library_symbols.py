"""Symbols for the library tables. A type or a member is read when it is first asked for."""

from __future__ import annotations

import re
import struct
from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import lru_cache, partial
from threading import RLock

from unsharp.binding.signatures import (
    ParameterText,
    Signature,
    SignatureError,
    TypeText,
    read_header,
    read_member,
)
from unsharp.model import bound, types
from unsharp.model.catalog import Entry, LibraryType
from unsharp.model.symbols import (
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

Key = tuple[str, int]  # A full name, and the number of type parameters with enclosing ones.
TypeParameters = Mapping[str, TypeParameter]

KEYWORD_TYPES: dict[str, Type] = {word: NamedType(d) for d, word in types.KEYWORDS.items()}
KEYWORD_TYPES |= {"void": types.VOID, "dynamic": types.DYNAMIC}
KEYWORD_TYPES |= {"nint": types.LONG, "nuint": types.ULONG}
IMPLIED_BASES = {
    TypeKind.CLASS: "System.Object",
    TypeKind.STRUCT: "System.ValueType",
    TypeKind.ENUM: "System.Enum",
    TypeKind.DELEGATE: "System.Delegate",
}
_HEADER_NAME = re.compile(r"(?:delegate .*? |(?:class|struct|interface|enum) )"
                          r"(\w+\.(?:[\w.]|<[^<>]*>)+)\s*(?:$|[:(]|where )")  # fmt: skip
_SIGNS_OF_NAME = {".ctor": "(", "this[]": "this["}
_LOCK = RLock()


def construct(definition: TypeDefinition, arguments: tuple[Type, ...]) -> Type:
    """A type with its arguments. `Nullable` and `ValueTuple` have classes of their own."""
    if arguments and definition.is_library:
        if definition.name == "Nullable":
            return types.NullableType(arguments[0])
        if definition.name == "ValueTuple":
            return types.TupleType(arguments)
    return NamedType(definition, arguments)


def with_question_mark(type_: Type) -> Type:
    match type_:
        case NamedType(definition, arguments) if not types.is_value_type(type_):
            return NamedType(definition, arguments, annotated=True)
        case types.ArrayType(element, rank):
            return types.ArrayType(element, rank, annotated=True)
        case types.NullableType():
            return type_
    return types.NullableType(type_) if types.is_value_type(type_) else type_


class Library:
    def __init__(self, tables: Sequence[LibraryType]) -> None:
        self.problems: list[str] = []
        self.namespaces = {"System"}
        self._tables: dict[Key, list[LibraryType]] = {}
        self._by_simple_name: dict[Key, list[Key]] = {}
        self._reading: dict[Key, TypeDefinition] = {}
        self._definitions: dict[Key, TypeDefinition] = {}
        self._members: dict[tuple[Key, str], list[Member]] = {}
        self._extensions: dict[str, list[Member]] = {}
        self._built_in = {(d.full_name, 0): d for d in types.KEYWORDS}
        for key in self._built_in:
            self._tables[key] = []
        for table in tables:
            self._index(table)
        self._type_names = {name for name, _ in self._tables}
        for key in self._tables:
            outer, _, name = key[0].rpartition(".")
            self._by_simple_name.setdefault((name, key[1]), []).append(key)
            while outer and outer not in self._type_names and outer not in self.namespaces:
                self.namespaces.add(outer)
                outer = outer.rpartition(".")[0]
        for key in self._built_in:
            self.definition(*key)

    def _index(self, table: LibraryType) -> None:
        match = _HEADER_NAME.search(table.header)
        if not match:
            self.problems.append(f"{table.header}: expected a keyword and a name with a namespace")
            return
        name = match[1]
        key = re.sub("<.*?>", "", name), name.count("<") + name.count(",")
        self._tables.setdefault(key, []).append(table)

    def find(self, full_name: str, arity: int = 0) -> TypeDefinition | None:
        return self.definition(full_name, arity) if (full_name, arity) in self._tables else None

    def find_anywhere(self, name: str, arity: int) -> TypeDefinition | None:
        """A type by its simple name, in whatever namespace."""
        keys = self._by_simple_name.get((name, arity))
        return self.definition(*keys[0]) if keys else None

    def type(self, full_name: str, *arguments: Type) -> NamedType:
        return NamedType(self.definition(full_name, len(arguments)), arguments)

    def definition(self, full_name: str, arity: int = 0) -> TypeDefinition:
        """A type that no table declares is a class without members."""
        key = full_name, arity
        if key not in self._definitions:
            with _LOCK:
                if key in self._reading:
                    return self._reading[key]
                if key not in self._definitions:
                    self._read_outermost(key)
                    return self._reading.get(key) or self._definitions[key]
        return self._definitions[key]

    def _read_outermost(self, key: Key) -> None:
        # Types name each other, so other threads see none of them until all are whole.
        is_outermost = not self._reading
        self._read_type(key)
        if is_outermost:
            self._definitions |= self._reading
            self._reading = {}

    def extensions(self, name: str) -> list[Member]:
        """The extension methods of that name, in all namespaces."""
        if name not in self._extensions:
            self._extensions[name] = [
                member
                for key, tables in self._tables.items()
                if any("static class" in table.header for table in tables)
                and any(f" {name}" in e.signature for table in tables for e in table.entries)
                for member in self.definition(*key).named(name)
                if member.extends
            ]
        return self._extensions[name]

    def all_members(self) -> list[Member]:
        """Every member of every table."""
        return [member for key in self._tables for member in self.members_of(self.definition(*key))]

    def members_of(self, definition: TypeDefinition) -> list[Member]:
        key = definition.full_name, len(definition.type_parameters)
        entries = (entry for table in self._tables.get(key, []) for entry in table.entries)
        texts = filter(None, (self._parse(key, entry) for entry in entries))
        names = dict.fromkeys(["Invoke", *(text.name for text in texts)])
        return [member for name in names for member in definition.named(name)]

    def _read_type(self, key: Key) -> None:
        headers = self._headers(key)
        outer, _, name = key[0].rpartition(".")
        definition = self._built_in.get(key) or TypeDefinition(name, is_library=True)
        self._reading[key] = definition
        tables = self._tables.get(key, [])
        definition.table = next((t for t in tables if t.hint), tables[0] if tables else None)
        definition.load = partial(self._load, key)
        if headers:
            definition.kind = TypeKind[headers[0].kind.upper()]
        definition.modifiers = frozenset({"public"}.union(*(h.modifiers for h in headers)))
        written = headers[0].type_parameters if headers else [("", "T")] * key[1]
        definition.type_parameters = [TypeParameter(n, variance) for variance, n in written]
        for header in headers:
            for parameter, (variance, _) in zip(
                definition.type_parameters, header.type_parameters, strict=True
            ):
                parameter.variance = parameter.variance or variance
        definition.namespace = outer
        arities = (n for n in range(key[1], -1, -1) if (outer, n) in self._tables)
        if (arity := next(arities, None)) is not None:
            definition.owner = self.definition(outer, arity)
            definition.namespace = definition.owner.namespace
            definition.type_parameters[:arity] = definition.owner.type_parameters
        self._read_bases(definition, headers)

    def _headers(self, key: Key) -> list[Signature]:
        found = []
        for table in self._tables.get(key, []):
            try:
                found.append(read_header(table.header))
            except SignatureError as error:
                self.problems.append(f"{table.header}: {error}")
        return found

    def _read_bases(self, definition: TypeDefinition, headers: list[Signature]) -> None:
        base: Type | None = None
        interfaces: list[Type] = []
        if definition.kind is TypeKind.ENUM:
            definition.enum_underlying = types.INT
        for header in headers:
            scope = _scope_of(header, definition)
            self._constrain(header, scope)
            for text in header.bases:
                found = self._resolve(text, scope, header.name)
                if definition.kind is TypeKind.ENUM:
                    definition.enum_underlying = found
                elif types.kind_of(found) is TypeKind.CLASS:
                    base = found
                elif isinstance(found, NamedType) and found not in interfaces:
                    interfaces.append(found)
        if base is None and definition.kind in IMPLIED_BASES:
            base = self.type(IMPLIED_BASES[definition.kind])
        definition.base = None if definition is types.OBJECT.definition else base
        definition.interfaces = interfaces
        definition.ancestry = None

    def _constrain(self, signature: Signature, scope: TypeParameters) -> None:
        for name, text in signature.constraints:
            if name not in scope:
                self.problems.append(f"{signature.name}: '{name}' is not a type parameter")
            elif text.name in ("class", "struct", "new", "notnull", "unmanaged"):
                scope[name].kinds |= {text.name} - {"notnull", "unmanaged"}
            else:
                scope[name].constraints.append(self._resolve(text, scope, signature.name))

    def _resolve(self, text: TypeText, scope: TypeParameters, user: str) -> Type:
        arguments = tuple(self._resolve(argument, scope, user) for argument in text.arguments)
        if text.name == "?":
            return with_question_mark(arguments[0])
        if text.name == "()":
            return types.TupleType(arguments, text.element_names)
        if text.name[0] == "[":
            return types.ArrayType(arguments[0], len(text.name) - 1)
        if simple := scope.get(text.name) or KEYWORD_TYPES.get(text.name):
            return simple
        keys = self._by_simple_name.get((text.name.rpartition(".")[2], len(arguments)), [])
        keys = [key for key in keys if f".{key[0]}".endswith(f".{text.name}")]
        if keys:
            return construct(self.definition(*keys[0]), arguments)
        self.problems.append(f"{user}: no table declares the type {text.name}`{len(arguments)}")
        return types.UnknownType(text.name, arguments)

    def _load(self, key: Key, name: str) -> list[Member]:
        if (key, name) not in self._members:
            with _LOCK:
                if (key, name) not in self._members:
                    self._members[key, name] = self._read_members(key, name)
        return self._members[key, name]

    def _read_members(self, key: Key, name: str) -> list[Member]:
        owner = self.definition(*key)
        if name == "Invoke" and owner.kind is TypeKind.DELEGATE:
            header = self._headers(key)[0]
            invoke = Signature("method", name, type=header.type, parameters=header.parameters)
            return [self._member(owner, invoke, _scope_of(header, owner), None)]
        sign = "operator" if name.startswith("op_") else _SIGNS_OF_NAME.get(name, name)
        sign = f"{owner.name}(" if name == ".ctor" else sign
        found = []
        for table in self._tables.get(key, []):
            entries = [entry for entry in table.entries if sign in entry.signature]
            for entry in entries:
                text = self._parse(key, entry)
                if text and text.name == name:
                    scope = _scope_of(read_header(table.header), owner) if key[1] else {}
                    found.append(self._member(owner, text, scope, entry))
        return found

    def _parse(self, key: Key, entry: Entry) -> Signature | None:
        try:
            return read_member(entry.signature)
        except SignatureError as error:
            self.problems.append(f"{key[0]}: {entry.signature}: {error}")
            return None

    def _member(
        self, owner: TypeDefinition, text: Signature, scope: TypeParameters, entry: Entry | None
    ) -> Member:
        user = f"{owner.full_name}.{text.name}"
        own = {name: TypeParameter(name) for _, name in text.type_parameters}
        scope = {**scope, **own}
        self._constrain(text, scope)
        type_ = self._resolve(text.type, scope, user) if text.type else types.VOID
        parameters = [self._parameter(p, scope, user) for p in text.parameters]
        modifiers = _implied_modifiers(owner, text)
        member: Member
        if text.kind == "event":
            member = Event(text.name, type_)
        elif text.kind == "field":
            member = Field(text.name, type_ if text.type else NamedType(owner))
            if "const" in modifiers:
                member.constant = self._value(text.value or "", member.type, user)
        elif text.kind == "property":
            member = _property(owner, text, type_, parameters, modifiers)
        else:
            kinds = {"constructor": MethodKind.CONSTRUCTOR, "operator": MethodKind.OPERATOR}
            member = Method(text.name, type_, kind=kinds.get(text.kind, MethodKind.ORDINARY))
            member.parameters, member.type_parameters = parameters, list(own.values())
            if parameters and "this" in text.parameters[0].modifiers:
                member.extends = parameters[0]
        member.owner, member.modifiers, member.entry = owner, modifiers, entry
        member.ref_kind = "ref" if "ref" in text.modifiers else ""
        member.is_library = True
        return member

    def _parameter(self, text: ParameterText, scope: TypeParameters, user: str) -> Parameter:
        type_ = self._resolve(text.type, scope, user)
        parameter = Parameter(text.name, type_, is_params="params" in text.modifiers)
        parameter.ref_kind = next((m for m in text.modifiers if m in ("ref", "out", "in")), "")
        if text.default == "default":
            parameter.default = bound.Default(type=type_)
        elif text.default is not None:
            value = self._value(text.default, type_, user)
            parameter.default = bound.Literal(type=type_, constant=value)
        return parameter

    def _value(self, text: str, type_: Type, user: str) -> object:
        named = re.fullmatch(r"(?:(\w+)\.)?([A-Z]\w*)", text)
        if named and text not in ("NaN", "Infinity"):
            holder = self._resolve(TypeText(named[1]), {}, user) if named[1] else type_
            found = holder.definition.named(named[2]) if isinstance(holder, NamedType) else []
            if found and isinstance(found[0], Field):
                return found[0].constant
        try:
            return _literal_value(text, types.without_nullable(type_))
        except (ValueError, ArithmeticError):
            self.problems.append(f"{user}: '{text}' is not a literal or a constant")
            return None


def _scope_of(header: Signature, definition: TypeDefinition) -> TypeParameters:
    names = (name for _, name in header.type_parameters)
    return dict(zip(names, definition.type_parameters, strict=False))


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


@lru_cache(maxsize=1)
def _cached_library(tables: tuple[LibraryType, ...]) -> Library:
    return Library(tables)


def library_of(tables: Sequence[LibraryType]) -> Library:
    """The symbols of the tables, shared by all conversions. Built-in types now belong to them."""
    with _LOCK:
        return _cached_library(tuple(tables))
