"""Symbols for the library: what .NET declares, joined with the tables that translate it.

A type or a member is read when it is first asked for. A package outside .NET has only its tables.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from threading import RLock

from unsharp import dotnet
from unsharp.binding import library_members, library_variants
from unsharp.binding.library_members import Resolve, TypeParameters
from unsharp.binding.signatures import Signature, SignatureError, TypeText, read_header, read_member
from unsharp.dotnet import Key
from unsharp.model import types
from unsharp.model.catalog import Area, Catalog, Entry, LibraryType
from unsharp.model.contracts import Terms
from unsharp.model.symbols import Field, Member, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, TypeParameter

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
# A helper type without a table, such as `HashSet<T>.Enumerator`, is taken for one of these.
_STAND_INS = [f"System.Collections.Generic.I{n}" for n in ("Enumerator", "Collection", "List")]
_LOCK = RLock()


def construct(definition: TypeDefinition, arguments: tuple[Type, ...]) -> Type:
    """A type with its arguments. `Nullable` and `ValueTuple` have classes of their own."""
    made = NamedType(definition, arguments)
    if not (arguments and definition.is_library):
        return made
    if definition.name == "Nullable":
        return types.NullableType(arguments[0])
    if definition.name == "ValueTuple":
        if len(arguments) == 8 and isinstance(rest := arguments[7], types.TupleType):
            arguments = arguments[:7] + rest.elements
        return types.TupleType(arguments)
    if definition.owner and not definition.table:
        for interface in definition.interfaces:
            if types.is_named(interface, *_STAND_INS):
                return types.substitute(interface, made.substitution)
    return made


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
    def __init__(self, catalog: Catalog) -> None:
        self.problems: list[str] = []
        self.namespaces: set[str] = set()
        self._tables: dict[Key, list[LibraryType]] = {}
        self._by_simple_name: dict[Key, list[Key]] = {}
        self._reading: dict[Key, TypeDefinition] = {}
        self._definitions: dict[Key, TypeDefinition] = {}
        self._members: dict[tuple[Key, str], tuple[list[Member], list[Member]]] = {}
        self._extensions: dict[str, list[Member]] = {}
        self._names: dict[Key, list[str]] = {}
        self._built_in = {(d.full_name, 0): d for d in types.KEYWORDS}
        for key in self._built_in:
            self._tables[key] = []
            self._by_simple_name[key[0].rpartition(".")[2], 0] = [key]
        for table in catalog.tables:
            self._index(table)
        self._unread = list(catalog.areas)
        type_names = {name for name, _ in self._tables}
        outers = set(dotnet.namespaces()).union(*(area.namespaces for area in catalog.areas))
        for key in self._tables:
            outer = key[0].rpartition(".")[0]
            if outer not in outers and outer not in type_names and not dotnet.namespace_of(key):
                outers.add(outer)
        for outer in outers:
            while outer and outer not in self.namespaces:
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
        if key not in self._tables:
            self._by_simple_name.setdefault((key[0].rpartition(".")[2], key[1]), []).append(key)
        if table not in self._tables.setdefault(key, []):
            self._tables[key].append(table)

    def _read_areas(self, is_wanted: Callable[[Area], bool]) -> None:
        """An area's extension methods extend its own types, so none was missed before."""
        if any(map(is_wanted, self._unread)):
            with _LOCK:
                for area in list(filter(is_wanted, self._unread)):
                    for table in area.load():
                        self._index(table)
                    self._extensions = {}
                    self._unread = [other for other in self._unread if other is not area]

    def _read_area_of(self, key: Key) -> None:
        self._read_areas(lambda area: key[0].startswith(area.prefixes))

    def _has(self, key: Key) -> bool:
        if key in self._tables or dotnet.namespace_of(key) is not None:
            return True
        self._read_areas(lambda area: key[0].rpartition(".")[0] in area.namespaces)
        return key in self._tables

    def find(self, full_name: str, arity: int = 0) -> TypeDefinition | None:
        return self.definition(full_name, arity) if self._has((full_name, arity)) else None

    def find_anywhere(self, name: str, arity: int, is_tabled: bool) -> TypeDefinition | None:
        """A type by its simple name, in whatever namespace."""
        if (name, arity) not in self._by_simple_name:
            self._read_areas(lambda area: name in area.names)
            for key in dotnet.types_named(name, arity):
                self._read_area_of(key)
        keys = self._by_simple_name.get((name, arity))
        if not (keys or is_tabled):
            keys = list(dotnet.types_named(name, arity))
        return self.definition(*keys[0]) if keys else None

    def type(self, full_name: str, *arguments: Type) -> NamedType:
        return NamedType(self.definition(full_name, len(arguments)), arguments)

    def definition(self, full_name: str, arity: int = 0) -> TypeDefinition:
        """A type that nothing declares is a class without members."""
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
        """The extension methods of that name, of each class that has a translated one."""
        known = self._extensions
        if name not in known:
            known[name] = [
                member
                for key, tables in list(self._tables.items())
                if any("static class" in table.header for table in tables)
                and any(f" {name}" in e.signature for table in tables for e in table.entries)
                and any(member.extends for member in self.definition(*key).named(name))
                for member in self.definition(*key).all_named(name)
                if member.extends
            ]
        return known[name]

    def other_extensions(self, name: str) -> list[Member]:
        """Those of the other classes of .NET."""
        taken = {member.owner for member in self.extensions(name)}
        classes = (self.definition(owner) for owner in dotnet.extending_classes(name))
        return [m for c in classes if c not in taken for m in c.all_named(name) if m.extends]

    def tabled_types(self) -> list[TypeDefinition]:
        self._read_areas(lambda _: True)
        return [self.definition(*key) for key in self._tables]

    def all_members(self) -> list[Member]:
        """Every translated member of every type that has a table."""
        return [member for each in self.tabled_types() for member in self.members_of(each)]

    def members_of(self, definition: TypeDefinition) -> list[Member]:
        """Those that the tables have."""
        entries = (e for table in self._tables.get(_key(definition), []) for e in table.entries)
        texts = filter(None, (self._parse(entry.signature) for entry in entries))
        names = dict.fromkeys(["Invoke", *(text.name for text in texts)])
        return [member for name in names for member in definition.named(name)]

    def member_names(self, definition: TypeDefinition) -> list[str]:
        """All that .NET declares in a type."""
        key = _key(definition)
        if key not in self._names:
            lines = dotnet.lines_of(key)[1:]
            self._names[key] = list(dict.fromkeys(read_member(line).name for line in lines))
        return self._names[key]

    def _read_type(self, key: Key) -> None:
        self._read_area_of(key)
        tables = self._tables.get(key, [])
        tabled = list(filter(None, (self._parse(t.header, is_header=True) for t in tables)))
        real = [read_header(line) for line in dotnet.lines_of(key)[:1]]
        headers = tabled + real
        outer, _, name = key[0].rpartition(".")
        definition = self._built_in.get(key) or TypeDefinition(name, is_library=True)
        self._reading[key] = definition
        definition.table = next((t for t in tables if t.hint), tables[0] if tables else None)
        definition.load = lambda name: self._load(key, name)[0]
        definition.load_untranslated = lambda name: self._load(key, name)[1]
        definition.is_from_package = not real
        if headers:  # A table may take a struct for the interface that it implements.
            definition.kind = TypeKind[headers[0].kind.upper()]
        definition.modifiers = frozenset({"public"}.union(*(h.modifiers for h in real or tabled)))
        for header in real:
            definition.attributes = library_members.attributes_of(header)
        written = headers[0].type_parameters if headers else [("", "T")] * key[1]
        definition.type_parameters = [TypeParameter(n, variance) for variance, n in written]
        for header in headers:
            for parameter, (variance, _) in zip(
                definition.type_parameters, header.type_parameters, strict=True
            ):
                parameter.variance = parameter.variance or variance
        definition.namespace = outer
        if outer not in self.namespaces:
            arity = next((n for n in range(key[1], -1, -1) if self._has((outer, n))), None)
            if arity is not None:
                definition.owner = self.definition(outer, arity)
                definition.namespace = definition.owner.namespace
                definition.type_parameters[:arity] = definition.owner.type_parameters
        self._read_bases(definition, headers, real)
        if definition.kind is TypeKind.ENUM and not tables:
            definition.table = _table_of_numbers(key)

    def _read_bases(
        self, definition: TypeDefinition, headers: list[Signature], real: list[Signature]
    ) -> None:
        base: Type | None = None
        interfaces: list[Type] = []
        if definition.kind is TypeKind.ENUM:
            definition.enum_underlying = types.INT
        for header in headers:
            scope = _scope_of(header, definition)
            resolve = self._resolver(definition, is_real=any(header is each for each in real))
            try:
                library_members.constrain(header, scope, resolve)
                listed = [resolve(text, scope) for text in header.bases]
            except SignatureError as error:
                self.problems.append(f"{header.name}: {error}")
                continue
            for found in listed:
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

    def _resolver(self, user: TypeDefinition, is_real: bool) -> Resolve:
        return partial(self._resolve, user.namespace, is_real)

    def _resolve(self, home: str, is_real: bool, text: TypeText, scope: TypeParameters) -> Type:
        arguments = tuple(self._resolve(home, is_real, each, scope) for each in text.arguments)
        if text.name == "?":
            return with_question_mark(arguments[0])
        if text.name == "*":
            return types.POINTER
        if text.name == "()":
            return types.TupleType(arguments, text.element_names)
        if text.name[0] == "[":
            return types.ArrayType(arguments[0], len(text.name) - 1)
        if simple := scope.get(text.name) or KEYWORD_TYPES.get(text.name):
            return simple
        for key in self._meanings(text.name, len(arguments), home, is_real):
            return construct(self.definition(*key), arguments)
        raise SignatureError(f"nothing declares the type {text.name}`{len(arguments)}")

    def _meanings(self, name: str, arity: int, home: str, is_real: bool) -> Iterator[Key]:
        """A table may call any type by its simple name. The likeliest comes first."""
        if not is_real:
            tabled = self._by_simple_name.get((name.rpartition(".")[2], arity), [])
            fitting = (key for key in tabled if f".{key[0]}".endswith(f".{name}"))
            yield from sorted(fitting, key=lambda key: key[0] != f"{home}.{name}")
        for full_name in (f"{home}.{name}", f"System.{name}", name):
            if dotnet.namespace_of((full_name, arity)):
                yield full_name, arity
        yield from dotnet.types_named(name, arity)

    def _load(self, key: Key, name: str) -> tuple[list[Member], list[Member]]:
        """The members of a name that have a translation, and those that have none."""
        if (key, name) not in self._members:
            with _LOCK:
                if (key, name) not in self._members:
                    self._members[key, name] = self._read_members(key, name)
        return self._members[key, name]

    def _read_members(self, key: Key, name: str) -> tuple[list[Member], list[Member]]:
        owner = self.definition(*key)
        if owner.kind is TypeKind.DELEGATE:
            return self._members_of_delegate(owner, name)
        sign = {".ctor": f"{owner.name}(", "this[]": "this["}.get(name, name)
        sign = "operator" if name.startswith("op_") else sign
        translated = []
        for table in self._tables.get(key) or filter(None, [owner.table]):
            for entry in table.entries:
                if sign in entry.signature and (
                    member := self._member(owner, table.header, entry.signature, name, False)
                ):
                    member.entry = entry
                    translated.append(member)
        untranslated = []
        lines = dotnet.lines_of(key)
        for line in lines[1:]:
            if sign in line and (real := self._member(owner, lines[0], line, name, True)):
                same = [each for each in translated if library_members.is_same_member(each, real)]
                if same:
                    library_members.complete_from(same[0], real)
                elif python := _constant_in_python(real):
                    real.entry, real.declared = Entry(line, python, None, "", _PLAIN), real
                    translated.append(real)
                else:
                    untranslated.append(real)
        variants = [each for each in untranslated if library_variants.adopt_entry(each, translated)]
        untranslated = [each for each in untranslated if each not in variants]
        for member in untranslated:
            member.is_untranslated = True
        return translated + variants, untranslated

    def _members_of_delegate(
        self, owner: TypeDefinition, name: str
    ) -> tuple[list[Member], list[Member]]:
        if name != "Invoke":
            return [], []
        header = read_header(owner.table.header if owner.table else dotnet.lines_of(_key(owner))[0])
        text = Signature("method", name, type=header.type, parameters=header.parameters)
        resolve = self._resolver(owner, is_real=not owner.table)
        return [library_members.make_member(owner, text, _scope_of(header, owner), resolve)], []

    def _member(
        self, owner: TypeDefinition, header: str, line: str, name: str, is_real: bool
    ) -> Member | None:
        """None if the line declares another name."""
        text = self._parse(line)
        if text is None or text.name != name:
            return None
        scope = _scope_of(read_header(header), owner) if owner.type_parameters else {}
        try:
            return library_members.make_member(owner, text, scope, self._resolver(owner, is_real))
        except SignatureError as error:
            self.problems.append(f"{owner.full_name}: {line}: {error}")
            return None

    def _parse(self, line: str, is_header: bool = False) -> Signature | None:
        try:
            return read_header(line) if is_header else read_member(line)
        except SignatureError as error:
            self.problems.append(f"{line}: {error}")
            return None


_PLAIN = Terms(reads="", keeps="", calls="", throws="")


def _table_of_numbers(key: Key) -> LibraryType:
    """An enum that no table has is its numbers."""
    header, *lines = dotnet.lines_of(key)
    table = LibraryType(header)
    table.is_implied = True
    for line in lines:
        text = read_member(line)
        table.add(f"{text.name} = {text.value}", text.value or "", **_PLAIN)
    return table


def _constant_in_python(member: Member) -> str:
    """A constant needs no entry, unless it is of an enum, whose Python the table chooses."""
    value = member.constant if isinstance(member, Field) else None
    if types.kind_of(member.type) is TypeKind.ENUM or not isinstance(value, int | float | str):
        return ""
    if isinstance(value, float) and not math.isfinite(value):
        return f"float('{value}')"
    return "" if isinstance(value, str) and "{" in value else repr(value)


def _key(definition: TypeDefinition) -> Key:
    return definition.full_name, len(definition.type_parameters)


def _scope_of(header: Signature, definition: TypeDefinition) -> TypeParameters:
    names = (name for _, name in header.type_parameters)
    return dict(zip(names, definition.type_parameters, strict=False))


@lru_cache(maxsize=1)
def _cached_library(catalog: Catalog) -> Library:
    return Library(catalog)


def library_of(catalog: Catalog) -> Library:
    """The symbols of the tables, shared by all conversions. Built-in types now belong to them."""
    with _LOCK:
        return _cached_library(catalog)
