"""The steps that the rules of the value-flow graph are made of: copy, store, call, take apart."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from unsharp.flow.collections.steps import successful_reads
from unsharp.flow.graph.holders import ITEM, Holder, Holders, Made, Origin, Slot, Source
from unsharp.flow.graph.hooks import ENUMERATE, Hooks
from unsharp.flow.graph.signatures import Passage, parts_of
from unsharp.flow.graph.uses import LibraryUse, library_use
from unsharp.flow.members.hierarchy import Hierarchy, lineage, mentioned_definitions
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.outcomes import is_read_after_failure
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Event,
    Member,
    Method,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import NamedType, Type


class Wiring:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.hierarchy = program.fact(Hierarchy)
        self.holders = Holders()
        # What each placeholder's key stands for.
        self.subjects: dict[object, Slot] = defaultdict(Slot)
        # The holders that get a value only once it has been found not to be null.
        self.present: set[Holder] = set()
        # The types whose objects the library makes and fills, as when it reads JSON.
        self.invented: dict[TypeDefinition, None] = {}
        # The program's own types that the library can see into, as into an `IEnumerable<T>`.
        self.containers = {
            base
            for definition in program.types
            if any(t.definition.is_library and parts_of(t) for t in types.ancestry(definition))
            for base in lineage(definition)
        }
        # Pairs of a result and an operand that it may be a window on, as `table.Keys` is.
        self.views: list[tuple[Holder, Holder]] = []
        self._has_parts: dict[Type, bool] = {}

    def has_parts(self, type_: Type) -> bool:
        if type_ not in self._has_parts:
            found = True
            if isinstance(inner := types.without_nullable(type_), NamedType):
                definition = inner.definition
                if definition in types.KEYWORDS or definition.kind is TypeKind.ENUM:
                    found = inner == types.OBJECT
                elif not definition.is_library and definition.kind is not TypeKind.DELEGATE:
                    found = definition in self.containers or definition.kind is TypeKind.INTERFACE
            self._has_parts[type_] = found and type_ is not types.NULL
        return self._has_parts[type_]

    def copy(self, holder: Holder, *sources: Source) -> None:
        is_plain = isinstance(holder, bound.Expr) and not self.has_parts(holder.type)
        for source in sources:
            is_flat = isinstance(source, bound.Expr) and not self.has_parts(source.type)
            self.holders.add(holder, source, has_parts=not (is_plain or is_flat))

    def slot(self, *sources: Source, is_present: bool = False) -> Slot:
        made = Slot()
        self.copy(made, *sources)
        if is_present:
            self.present.add(made)
        return made

    def lose(self, value: Holder) -> None:
        self.holders.expose(value, Origin.UNKNOWN)

    def item(self, sequence: Holder, type_: Type, user: bound.Expr | None = None) -> Source:
        """What enumerating a value of this type gives."""
        if type_ == types.STRING:
            return Made(user, None, types.CHAR) if user else Origin.UNKNOWN
        if types.user_definition(type_) is None:
            is_known = isinstance(type_, types.TypeParameter) or parts_of(type_)
            return self.holders.part(sequence, ITEM) if is_known else Origin.UNKNOWN
        starts = [m for m in self.program.fact(Hooks).of(ENUMERATE, type_) if not m.associated]
        found = self.slot(self.holders.part(sequence, ITEM))
        for method in starts:
            if method.type != types.BOOL:
                self.copy(found, self.enumerated(method))
        return found if starts or parts_of(type_) else Origin.UNKNOWN

    def enumerated(self, get_enumerator: Method) -> Source:
        enumerator = types.user_definition(get_enumerator.type)
        if enumerator is None:
            return self.holders.part(get_enumerator, ITEM)
        currents = [m for base in lineage(enumerator) for m in base.named("Current")]
        return self.slot(*currents) if currents else Origin.UNKNOWN

    def store(self, place: bound.Expr, value: Source) -> None:
        match place:
            case bound.VariableUse(variable):
                self.copy(variable, value)
            case bound.ArrayElement(receiver):
                self.copy(self.holders.part(receiver, ITEM), value)
            case bound.TupleElement(receiver, index):
                self.copy(self.holders.part(receiver, index), value)
            case bound.IndexedFromRange(receiver, member=member):
                if member and not member.is_library:
                    self.store_member(member, value)
                else:
                    self.copy(self.holders.part(receiver, ITEM), value)
            case _ if use := library_use(place):
                self._store_in_library(use, value)
            case bound.FieldAccess(member=member) | bound.PropertyAccess(member=member):
                self.store_member(member, value)
            case bound.Discard() | bound.This():
                pass
            case _:  # Through a reference, or into something undeclared.
                self.lose(self.slot(value))

    def store_member(self, member: Member, value: Source) -> None:
        for target in self.hierarchy.targets(member):
            if isinstance(target, Event) and target.adder:
                for accessor in filter(None, (target.adder, target.remover)):
                    self.copy(accessor.parameters[-1], value)
            elif isinstance(target, Property) and target.setter and target.setter.body:
                self.copy(target.setter.parameters[-1], value)
            elif isinstance(target, Property):
                self.copy(target.backing_field or target, value)
            else:
                self.copy(target, value)

    def _store_in_library(self, use: LibraryUse, value: Source) -> None:
        passage = Passage(self.holders, use.node, use.member)
        for name, operand in use.operands.items():
            passage.takes(name, operand, use.declared_type(name), is_changed=name == "self")
        passage.takes("value", self.slot(value), use.member.type)
        self.connect(passage, use)
        for own in self.hierarchy.targets(use.member)[1:]:
            self.store_member(own, value)

    def pass_arguments(self, parameters: list[Parameter], given: list[bound.Argument]) -> None:
        for argument in given:
            self.pass_argument(argument.parameter, argument)
        named = {argument.parameter for argument in given}
        for parameter in parameters:
            if parameter.default and parameter not in named:
                self.copy(parameter, self.default_of(parameter))

    def default_of(self, parameter: Parameter) -> Source:
        value = parameter.default
        return value if value and value.constant is not None else Origin.DEFAULT

    def pass_argument(self, parameter: Holder, argument: bound.Argument) -> None:
        if argument.ref_kind != "out":
            self.copy(parameter, argument.value)
        if argument.ref_kind == "ref" or argument.parameter.ref_kind == "in":
            self.copy(parameter, *self._changing_holders(argument.value))
        if argument.ref_kind in ("ref", "out"):
            self.store(argument.value, parameter)

    def _changing_holders(self, place: bound.Expr) -> list[Holder]:
        """A reference also sees what other code stores in its place during the call."""
        match place:
            case bound.VariableUse(variable):
                is_shared = variable in self.program.fact(Captures).assigned_by_closures
                is_shared = is_shared or self._is_passed_twice(place)
                return [variable] if is_shared or variable.ref_kind else []
            case bound.FieldAccess(member=member) if not member.is_library:
                return [member]
            case bound.ArrayElement(receiver):
                return [self.holders.part(receiver, ITEM)]
        return []

    def _is_passed_twice(self, use: bound.VariableUse) -> bool:
        """As in `Update(in x, ref x)`."""
        argument = self.program.parent(use)
        given = getattr(argument and self.program.parent(argument), "arguments", ())
        return [getattr(each.value, "variable", None) for each in given].count(use.variable) > 1

    def use_library(self, use: LibraryUse, result: Holder) -> None:
        member = use.member
        passage = Passage(self.holders, use.node, member)
        passage.has_fallback = use.node in self.program.fact(successful_reads)
        outputs = {a.parameter.name: a for a in getattr(use.node, "arguments", ()) if a.ref_kind}
        for name, operand in use.operands.items():
            if name not in outputs or outputs[name].ref_kind != "out":
                passage.takes(name, operand, use.declared_type(name))
        for parameter in getattr(member, "parameters", ()):
            if parameter.name not in use.operands and isinstance(
                parameter.type, types.TypeParameter
            ):
                passage.takes(parameter.name, self.slot(Origin.DEFAULT), parameter.type)
        for argument in outputs.values():
            if argument.ref_kind != "in":
                self._give_output(passage, use, argument)
        self.give_result(passage, use, result, use.operands)

    def give_result(
        self, passage: Passage, use: LibraryUse, result: Holder, operands: Mapping[str, Holder]
    ) -> None:
        member = use.member
        is_copy = member.type == types.OBJECT and "fresh" in use.contract.returns
        if is_copy and "self" in operands:
            self.copy(result, self.slot(operands["self"], is_present=True))
        elif isinstance(use.node, bound.New):
            passage.gives(result, use.declared_type("self"))
        elif member.type is not types.VOID:
            passage.gives(result, member.type)
        if "self" in operands:
            self.copy(result, *self._own_versions(member, operands["self"]))
        if self.has_parts(use.node.type):
            for name, operand in operands.items():
                is_item = isinstance(use.declared_type(name), types.TypeParameter)
                self.views += [(result, operand)] * (name in use.contract.keeps and not is_item)
        self.connect(passage, use)

    def _own_versions(self, member: Member, receiver: Holder) -> list[Member]:
        """The program's overrides that a use of a library member may reach."""
        found = self.hierarchy.targets(member)[1:]
        if found and isinstance(receiver, bound.Expr) and isinstance(receiver.type, NamedType):
            heirs = self.hierarchy.subtypes(receiver.type.definition)
            classes = {base for heir in heirs for base in lineage(heir)}
            return [own for own in found if own.owner in classes]
        return found

    def _give_output(self, passage: Passage, use: LibraryUse, argument: bound.Argument) -> None:
        may_fail = argument.ref_kind == "out" and use.member.type == types.BOOL
        given, declared = Slot(), argument.parameter.type
        passage.gives(given, declared)
        # On success, only a `T` may be null.
        is_present = may_fail and not isinstance(declared, types.TypeParameter)
        self.store(argument.value, self.slot(given, is_present=is_present))
        if may_fail and is_read_after_failure(self.program, argument.value):
            self.store(argument.value, Origin.DEFAULT)

    def connect(self, passage: Passage, use: LibraryUse | None) -> None:
        for parameter, slot, is_invented in passage.connect():
            if use and "present" in use.contract.returns:
                self.present.add(slot)
            if use and is_invented and (given := use.type_arguments.get(parameter)):
                self.invented |= dict.fromkeys(mentioned_definitions(given))

    def pieces(self, whole: Source, method: Method | None, count: int) -> list[Source]:
        """What `var (a, b) = whole` gives."""
        if isinstance(whole, bound.TupleLiteral) and method is None:
            return list(whole.items)
        holder = self.slot(whole)
        if method is None:
            return [self.holders.part(holder, index) for index in range(count)]
        if method.is_library:
            self.lose(holder)
            return [Origin.UNKNOWN] * count
        if method.extends:
            self.copy(method.extends, holder)
        return list(method.parameters[len(method.parameters) - count :])
