"""The value-flow graph: where the value of each expression, variable and item may come from.

    var names = new List<string> { "Ann" };     // the items of `names` <- "Ann"
    foreach (var name in names) Greet(name);    // Greet's parameter <- name <- the items

The order of statements plays no part. A field is one holder for all objects, and a parameter for
all calls. Containers that one holder may get share one holder for their items.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable
from functools import cached_property
from typing import cast

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.components import components
from unsharp.flow.graph.construction import Construction, storage_of
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.holders import (
    ITEM,
    Holder,
    Holders,
    Made,
    Objects,
    Origin,
    PartOf,
    Slot,
    Source,
    current,
)
from unsharp.flow.graph.hooks import methods_in
from unsharp.flow.graph.signatures import Passage, parts_of
from unsharp.flow.graph.uses import library_member
from unsharp.flow.graph.value_rules import RULES
from unsharp.flow.graph.wiring import Wiring
from unsharp.flow.members.hierarchy import (
    mentioned_definitions,
    mentioned_types,
    owner_of,
    user_base,
)
from unsharp.flow.members.member_uses import Stored, all_fields, has_storage, stored_members
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.tree import walk

_SELF_MADE = (bound.Literal, bound.This, bound.Interpolated)
_SAME_VALUE = (
    *(bound.ConversionKind.IDENTITY, bound.ConversionKind.UPCAST, bound.ConversionKind.BOX),
    *(bound.ConversionKind.NULL, bound.ConversionKind.NULLABLE, bound.ConversionKind.DOWNCAST),
)


def live_flow(program: Program) -> ValueFlow:
    """Of the code that the entry point can reach. A method that nothing calls is no source."""
    return ValueFlow(program, program.fact(Calls).live)


def whole_flow(program: Program) -> ValueFlow:
    everything = program.fact(Functions).code
    live = program.fact(Calls).live
    is_all_live = all(method in live or _is_empty(method) for method in everything)
    return program.fact(live_flow) if is_all_live else ValueFlow(program, everything)


def _is_empty(method: Method) -> bool:
    """As the implied constructor of a class that only has static members is."""
    is_implied = method.kind is MethodKind.CONSTRUCTOR and method.is_implicit
    if not is_implied or method.chained or method.parameters:
        return False
    return not stored_members(owner_of(method), static=False)


def flow_around(program: Program, node: bound.Bound) -> ValueFlow:
    """The graph to ask about a node."""
    live = program.fact(live_flow)
    while isinstance(node, bound.Ready) and node.stands_for:
        node = getattr(node.stands_for, "whole", node.stands_for)
    return live if any(map(live.has, walk(node))) else program.fact(whole_flow)


class ValueFlow:
    def __init__(self, program: Program, methods: Collection[Method]) -> None:
        self.program = program
        self.methods = methods
        builder = _Builder(program, methods)
        wiring = builder.build()
        self._nodes = builder.nodes
        self._wiring = wiring
        self._holders = wiring.holders
        self._present = {current(holder) for holder in wiring.present}

    def sources(self, holder: Holder) -> list[Source]:
        """All that it may get. Through `object` or a `T`, a source may have another type."""
        if isinstance(holder, bound.Expr) and holder not in self._nodes:
            return self._originals(holder)
        return self._holders.sources(holder)

    def has(self, node: object) -> bool:
        return node in self._nodes

    def _originals(self, made: bound.Expr) -> list[Source]:
        """The sources of an expression that lowering has made."""
        match made:
            case _ if made.constant is not None or isinstance(made, _SELF_MADE):
                return []
            case bound.Default():
                return [Origin.DEFAULT]
            case bound.Ready(stands_for=PartOf(whole, key)):
                return [self.part(whole, key)]
            case bound.Ready(stands_for=original) if original:
                return [original]
            case bound.VariableUse(variable):
                return [variable]
            case bound.Convert(operand, method=None) if made.kind in _SAME_VALUE:
                return [operand]
            case bound.ArrayElement(whole, []) if whole.type != types.STRING:
                return self._parts_of_type(whole, whole.type, made.type) or [Origin.UNKNOWN]
            case bound.FieldAccess(member=member) | bound.PropertyAccess(member=member):
                return [Origin.UNKNOWN if member.is_library else member]
            case bound.Call(method=method) if not method.is_library:
                return [method]
        return [Origin.UNKNOWN]

    def _parts_of_type(self, whole: Holder, type_: types.Type, wanted: types.Type) -> list[Source]:
        found: list[Source] = []
        for part in parts_of(types.without_nullable(type_)):
            if part.comes_out and part.type == wanted:
                found.append(self.part(whole, part.key))
            elif part.comes_out and part.type != type_ and wanted in mentioned_types(part.type):
                found += self._parts_of_type(self.part(whole, part.key), part.type, wanted)
        return found

    def is_computed(self, expr: bound.Expr) -> bool:
        """Whether it has no sources but makes its value: a constant, a sum, a new object."""
        if expr not in self._nodes:
            return not self._originals(expr)
        return not self._holders.has_sources(expr)

    def is_present(self, holder: Holder) -> bool:
        """Whether it takes only those values of its sources that are not null."""
        return holder in self._present

    def part(self, holder: Holder, key: Hashable = ITEM) -> Slot:
        """The holder of a container's items, a tuple's element, or a delegate's parameter."""
        while isinstance(holder, bound.Expr) and holder not in self._nodes:
            only, *others = self._originals(holder) or [Origin.UNKNOWN]
            is_plain = not others and not isinstance(only, Origin | Made)
            holder = cast(Holder, only) if is_plain else self._wiring.slot(Origin.UNKNOWN)
        return self._holders.part(holder, key)

    def parts(self, holder: Holder) -> list[Slot]:
        return self._holders.parts(holder)

    def is_exposed(self, holder: Holder) -> bool:
        """Whether code that we do not see may have its container."""
        return bool(self._holders.exposure(holder))

    def may_be_same(self, first: Holder, second: Holder) -> bool:
        """Whether two containers may be one object, or views of one."""
        return self._family(first) is self._family(second)

    def _family(self, holder: Holder) -> object:
        """Stands for its objects and their views. All that unseen code may have are one family."""
        objects = self._holders.objects_in(holder)
        return self._families.get(objects, Origin.UNKNOWN if objects.origins else objects)

    @cached_property
    def _families(self) -> dict[Objects, object]:
        linked: dict[Objects, list[Objects]] = defaultdict(list)
        for pair in self._wiring.views:
            view, viewed = map(self._holders.objects_in, pair)
            linked[view].append(viewed)
            linked[viewed].append(view)
        return {
            objects: Origin.UNKNOWN if any(each.origins for each in family) else family
            for family in components(linked, linked.__getitem__)
            for objects in family
        }

    def origins(self, holder: Holder) -> list[Source]:
        """Where its values are made: the ends of all the ways back from it."""
        found: dict[Source, None] = {holder: None}
        ends: list[Source] = []
        pending: list[Source] = [holder]
        while pending:
            source = pending.pop()
            if isinstance(source, Origin | Made) or (
                isinstance(source, bound.Expr) and self.is_computed(source)
            ):
                ends.append(source)
            else:
                further = [s for s in dict.fromkeys(self.sources(source)) if s not in found]
                found |= dict.fromkeys(further)
                pending += further
        return ends

    def takers(self, source: Source) -> list[Holder]:
        """The graph read forwards."""
        return self._takers.get(source, [])

    @cached_property
    def _takers(self) -> dict[Source, list[Holder]]:
        return _forwards(self._holders)


def _forwards(holders: Holders) -> dict[Source, list[Holder]]:
    takers: dict[Source, list[Holder]] = defaultdict(list)
    for holder in holders.filled():
        for source in holders.sources(holder):
            takers[source].append(holder)
    return takers


class _Builder:
    def __init__(self, program: Program, methods: Collection[Method]) -> None:
        self._program = program
        self._methods = methods
        self._calls = program.fact(Calls)
        self._functions = program.fact(Functions)
        self._construction = Construction(program, methods)
        self._wiring = Wiring(program)
        # The expressions whose default value has parts, each with a default value of its own.
        self._compounds: list[bound.Expr] = []
        self.nodes: set[object] = set()

    def build(self) -> Wiring:
        for method, code in self._functions.code.items():
            if method in self._methods:
                self._add_callers(method)
                for node in self._functions.nodes_in(*code):
                    self._add_node(node)
        for definition in self._program.types:
            self._add_type(definition)
        self._add_invented()
        for member in self._construction.defaulted():
            self._wiring.copy(member, Origin.DEFAULT)
        self._spread_defaults()
        return self._wiring

    def _add_node(self, node: bound.Bound) -> None:
        wiring = self._wiring
        self.nodes.add(node)
        if isinstance(node, bound.Expr):
            if node.constant is not None:
                return
            self._add_typed(node)
        if rule := RULES.get(type(node)):
            rule(wiring, node)
        elif isinstance(node, bound.NewArray) and not self._is_filled(node):
            wiring.copy(wiring.holders.part(node, ITEM), Origin.DEFAULT)

    def _is_filled(self, array: bound.NewArray) -> bool:
        is_empty = any(size.constant == 0 for size in array.sizes)
        return is_empty or self._construction.is_filled_at_once(array)

    def _add_typed(self, expr: bound.Expr) -> None:
        """What follows from the type of an expression, whatever its kind."""
        wiring, type_ = self._wiring, expr.type
        if isinstance(type_, types.NamedType):
            if type_.definition in types.KEYWORDS:
                return
            if type_.definition in wiring.containers:
                wiring.holders.share(expr, type_.definition)
        kind = types.kind_of(type_)
        if kind is TypeKind.STRUCT or isinstance(type_, types.TupleType):
            self._compounds.append(expr)
        elif kind is TypeKind.INTERFACE or isinstance(type_, types.TypeParameter):
            # It may be a string that no conversion has marked, as in a `List<string>`.
            is_marked = isinstance(expr, bound.Convert) or library_member(expr)
            if types.element_type(type_) == types.CHAR and not is_marked:
                wiring.copy(wiring.holders.part(expr, ITEM), Origin.UNKNOWN)

    def _add_callers(self, method: Method) -> None:
        calls, wiring = self._calls, self._wiring
        is_unknown = calls.is_found_by_name(method)
        is_named = method.kind is not MethodKind.LAMBDA
        is_unused = is_named and not calls.sites(method)
        if is_unknown or is_unused or calls.is_exported(method):
            origin = Origin.UNKNOWN if is_unknown else Origin.PYTHON
            wiring.holders.expose(method, origin)
            for parameter in filter(None, (*method.parameters, method.extends)):
                wiring.copy(parameter, origin)
                if parameter.default:
                    wiring.copy(parameter, wiring.default_of(parameter))

    def _add_type(self, definition: TypeDefinition) -> None:
        wiring = self._wiring
        if (base := user_base(definition)) and definition in wiring.containers:
            wiring.holders.share(definition, base)
        for declared, own in definition.implementations:
            self._add_override(declared, own, definition)
        for member in definition.members:
            if member.overrides:
                self._add_override(member.overrides, member, definition)
            if isinstance(member, Stored):
                self._add_stored(member)
            if member.modifiers & {"abstract", "virtual"} and self._is_open(member):
                wiring.copy(member, Origin.PYTHON)

    def _is_open(self, member: Member) -> bool:
        """Whether Python may override it, or has to."""
        is_unmet = (
            "abstract" in member.modifiers and len(self._wiring.hierarchy.targets(member)) < 2
        )
        return is_unmet or self._calls.is_exported(member)

    def _add_stored(self, member: Stored) -> None:
        wiring, calls = self._wiring, self._calls
        storage = storage_of(member)
        if member.initializer and self._functions.around(member.initializer) in self._methods:
            wiring.copy(storage, member.initializer)
        if isinstance(member, Property) and not member.is_auto and member.getter:
            wiring.copy(member, member.getter if member.getter.body else storage)
        if not has_storage(member):
            return
        if member.name in calls.unbound_names or calls.reflects:
            wiring.copy(storage, Origin.UNKNOWN)
        elif calls.is_exported(member):
            wiring.holders.expose(storage, Origin.PYTHON)
            is_fixed = bool(member.modifiers & {"readonly", "const"})
            if isinstance(member, Property):
                is_fixed = not (member.setter and calls.is_exported(member.setter))
            if not is_fixed:
                wiring.copy(storage, Origin.PYTHON)

    def _add_override(self, declared: Member, own: Member, definition: TypeDefinition) -> None:
        wiring = self._wiring
        if declared is own or own.is_library:
            return
        if declared.is_library:
            self._add_library_override(declared, own, definition)
            return
        wiring.copy(declared, own)
        for theirs, ours in zip(_parameters(declared), _parameters(own), strict=False):
            wiring.copy(ours, theirs)
            if ours.ref_kind in ("ref", "out"):
                wiring.copy(theirs, ours)

    def _add_library_override(
        self, declared: Member, own: Member, definition: TypeDefinition
    ) -> None:
        """The library calls it, so its parameters are given and its result is taken."""
        wiring = self._wiring
        passage = Passage(wiring.holders, None, declared)
        passage.is_implemented(definition, types.own_type(owner_of(declared)), own)
        for ours in _parameters(own):
            wiring.copy(ours, Origin.UNKNOWN)
            if ours.ref_kind:
                wiring.lose(definition)
        for theirs, ours in zip(
            _parameters(declared.declared or declared), _parameters(own), strict=False
        ):
            if theirs.type == types.STRING and types.admits_null(theirs.type):
                wiring.copy(ours, Origin.DEFAULT)  # As the format of `IFormattable` is, by default.
        for accessor in methods_in(own):
            if isinstance(own, Property) and accessor is own.setter:
                wiring.copy(own if own.is_auto else accessor.parameters[-1], Origin.UNKNOWN)
        wiring.connect(passage, None)

    def _add_invented(self) -> None:
        invented = list(self._wiring.invented)
        for definition in invented:  # Grows while it is read.
            for member in all_fields(definition):
                self._wiring.copy(storage_of(member), Origin.DEFAULT, Origin.UNKNOWN)
                invented += [d for d in mentioned_definitions(member.type) if d not in invented]
            for method in (m for member in definition.members for m in methods_in(member)):
                if method.associated or method.kind is MethodKind.CONSTRUCTOR:
                    for parameter in method.parameters:
                        self._wiring.copy(parameter, Origin.UNKNOWN)

    def _spread_defaults(self) -> None:
        """The default of a struct or a tuple has the default in each of its fields."""
        if not self._compounds:
            return
        holders, compounds = self._wiring.holders, set(self._compounds)
        takers = _forwards(holders)
        pending = list(takers.get(Origin.DEFAULT, ()))
        reached = set(pending)
        while pending:
            holder = pending.pop()
            further = list(takers.get(holder, ()))
            if isinstance(holder, bound.Expr) and holder in compounds:
                for inner in self._fields_of(holder):
                    if inner not in reached:
                        holders.add(inner, Origin.DEFAULT)
                        further.append(inner)
            pending += [found for found in dict.fromkeys(further) if found not in reached]
            reached.update(further)

    def _fields_of(self, compound: bound.Expr) -> list[Holder]:
        if definition := types.user_definition(compound.type):
            primary = (m for m in definition.members if isinstance(m, Method) and m.is_primary)
            captured = [parameter for method in primary for parameter in method.parameters]
            return [*map(storage_of, all_fields(definition)), *captured]
        if types.element_type(compound.type):
            return []
        return [self._wiring.holders.part(compound, p.key) for p in parts_of(compound.type)]


def _parameters(member: Member) -> list[Parameter]:
    return member.parameters if isinstance(member, Method | Property) else []
