"""How values pass through the library. Its signatures tell, since it cannot make up a `T`.

    words.Select(w => w.Length)     // the items of `words` reach `w`, and the lengths the result
    counts[key] = 1;                // `key` and 1 join the keys and the values of `counts`

Each type parameter of a use is a slot. It takes from where the library reads a `T`, and gives to
where it writes one. Whatever has a type of its own in the signature is `Made` by the library.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from unsharp.flow.graph.holders import (
    ITEM,
    RESULT,
    Holder,
    Holders,
    Made,
    Origin,
    Slot,
    parameter_key,
)
from unsharp.flow.members.hierarchy import mentioned_types
from unsharp.model import bound, types
from unsharp.model.contracts import contract_of
from unsharp.model.symbols import Member, Method, MethodKind
from unsharp.model.types import NamedType, NullableType, TupleType, Type, TypeParameter

# Stands for the items of an `Array` or another collection without a type argument.
_UNTYPED = TypeParameter("item")
_READ_ONLY = ("IEnumerable", "IOrderedEnumerable", "IReadOnly", "ReadOnly", "Immutable")
_UNTYPED_COMPARERS = ("System.Collections.IComparer", "System.Collections.IEqualityComparer")
# A type such as `JToken` is a sequence of itself.
_DEEPEST = 5


class Part(NamedTuple):
    key: Hashable
    type: Type
    # Whether values go into the object, as a delegate's arguments do, and whether they come out.
    goes_in: bool = False
    comes_out: bool = True


def parts_of(type_: Type) -> list[Part]:
    """What a value of this type is made of, as the library sees it."""
    if isinstance(type_, NamedType) and type_.definition in types.KEYWORDS:
        return []
    if isinstance(type_, TupleType):
        return [Part(index, element) for index, element in enumerate(type_.elements)]
    if isinstance(type_, TypeParameter):
        return []
    if isinstance(type_, NamedType) and (invoke := bound.delegate_signature(type_)):
        known = type_.substitution
        return [
            Part(RESULT, types.substitute(invoke.type, known)),
            *(
                Part(parameter_key(i), types.substitute(p.type, known), True, bool(p.ref_kind))
                for i, p in enumerate(invoke.parameters)
            ),
        ]
    item = types.element_type(type_) or (_UNTYPED if _is_untyped(type_) else None)
    parts = [Part(ITEM, item)] if item else []
    if isinstance(type_, NamedType):
        among_items = list(mentioned_types(item)) if item else []
        for index, (declared, given) in enumerate(type_.substitution.items(), start=len(parts)):
            if given not in among_items:
                is_taken = declared.variance == "in" or type_.definition.name.endswith("Comparer")
                parts.append(Part(index, given, is_taken, not is_taken))
    return parts


def _is_untyped(type_: Type) -> bool:
    plain = ("System.Collections.IEnumerable", "System.Collections.IEnumerator")
    is_plain = isinstance(type_, NamedType) and not type_.arguments
    return is_plain and any(types.find_supertype(type_, name) for name in plain)


class Passage:
    """One use of a library member. Say what it takes and gives, and then `connect`."""

    def __init__(self, holders: Holders, node: bound.Expr | None, member: Member) -> None:
        self._holders = holders
        self._node = node
        self._member = member
        self._contract = contract_of(member)
        self._read: dict[TypeParameter, list[Holder]] = defaultdict(list)
        self._written: dict[TypeParameter, list[Holder]] = defaultdict(list)
        # Of those, the ones in its result or in what it changes, rather than callbacks' arguments.
        self._outcomes: list[Holder] = []
        self._is_view = False
        # It gives no `default(T)`, whatever its contract says.
        self.has_fallback = False

    def takes(self, name: str, value: Holder, declared: Type, *, is_changed: bool = False) -> None:
        contract = self._contract
        self.has_fallback |= name == "defaultValue"
        is_kept = name in contract.keeps
        is_viewed = is_kept and not contract.is_lazy and not _is_read_only(declared)
        is_changed |= name in contract.changes
        self._is_view |= is_viewed and bool(parts_of(declared))
        is_opaque = declared == types.OBJECT or isinstance(declared, types.UnknownType)
        is_opaque |= _is_untyped(declared) and not contract.is_lazy
        is_opaque |= types.is_named(declared, "System.Delegate", "System.MulticastDelegate")
        is_array = types.is_named(declared, "System.Array")
        is_untyped_comparer = types.is_named(declared, *_UNTYPED_COMPARERS)
        if is_untyped_comparer or (is_opaque and (is_kept or (is_changed and not is_array))):
            self._holders.expose(value, Origin.UNKNOWN)
        self._visit(value, declared, is_read=True, is_written=False, depth=0)
        for part in parts_of(declared) if is_changed or is_viewed else ():
            if part.comes_out and part.key != RESULT:
                inner = self._holders.part(value, part.key)
                self._fill(inner, part.type, is_changed)

    def is_implemented(self, objects: Holder, owner: Type, result: Holder) -> None:
        """By the program: what it returns is among the parts of its objects."""
        for part in parts_of(owner):
            if part.comes_out:
                self._fill(self._holders.part(objects, part.key), part.type, is_changed=False)
        is_item = self._member.type == types.OBJECT
        declared = _UNTYPED if is_item else self._member.type
        self._visit(result, declared, is_read=True, is_written=False, depth=0)

    def _fill(self, holder: Holder, declared: Type, is_changed: bool) -> None:
        """A dictionary is changed in the keys and values of its pairs, not in the pairs."""
        if isinstance(declared, TypeParameter):
            self._written[declared].append(holder)
            self._outcomes += [holder] if is_changed else []
        elif types.is_named(declared, "System.Collections.Generic.KeyValuePair"):
            for part in parts_of(declared):
                self._fill(self._holders.part(holder, part.key), part.type, is_changed)
        else:
            self._visit(holder, declared, is_read=False, is_written=True, depth=1)

    def gives(self, holder: Holder, declared: Type) -> None:
        before = {parameter: len(found) for parameter, found in self._written.items()}
        self._visit(holder, declared, is_read=False, is_written=True, depth=0)
        for parameter, found in self._written.items():
            self._outcomes += found[before.get(parameter, 0) :]
        if self._is_view and not isinstance(declared, TypeParameter):
            self._visit(holder, declared, is_read=True, is_written=False, depth=0)

    def _visit(
        self, holder: Holder, declared: Type, is_read: bool, is_written: bool, depth: int
    ) -> None:
        inner = _without_nullable(declared)
        if isinstance(inner, TypeParameter):
            self._read[inner] += [holder] if is_read else []
            self._written[inner] += [holder] if is_written else []
            if is_written and inner is not declared:
                self._holders.add(holder, Origin.DEFAULT)
            return
        if is_written:
            self._make(holder, declared)
        if depth > _DEEPEST:
            self._holders.expose(holder, Origin.UNKNOWN)
            return
        for part in parts_of(inner):
            reads = (is_read and part.comes_out) or (is_written and part.goes_in)
            writes = (is_written and part.comes_out) or (is_read and part.goes_in)
            self._visit(self._holders.part(holder, part.key), part.type, reads, writes, depth + 1)

    def _make(self, holder: Holder, declared: Type) -> None:
        node = self._node
        made = Made(node, self._member, declared, holder is node) if node else Origin.UNKNOWN
        self._holders.add(holder, made, has_parts=False)
        is_abstract = types.is_named(declared, "System.Object", "System.Delegate")
        if is_abstract or isinstance(declared, TypeParameter | types.UnknownType):
            self._holders.expose(holder, Origin.UNKNOWN)

    def connect(self) -> Iterator[tuple[TypeParameter, Slot, bool]]:
        """Each type parameter that it writes, its slot, and whether it makes one from nothing."""
        returns = self._contract.returns
        if "default" in returns and not self.has_fallback:
            for holder in self._outcomes:
                self._holders.add(holder, Origin.DEFAULT)
        for parameter, written in self._written.items():
            if not written:
                continue
            slot = Slot()
            read = self._read.get(parameter) or self._read.get(_UNTYPED, [])
            for source in read:
                self._holders.add(slot, source)
            is_invented = not read and self._may_invent(parameter)
            if is_invented or "computed" in returns:
                self._make(slot, parameter)
            for holder in written:
                self._holders.add(holder, slot)
            yield parameter, slot, is_invented

    def _may_invent(self, parameter: TypeParameter) -> bool:
        """As `Enum.Parse<T>` does, and `new List<T>()` does not."""
        member = self._member
        if "empty" in self._contract.returns or self._node is None:
            return False
        if isinstance(member, Method) and member.kind is MethodKind.CONSTRUCTOR:
            return False
        own = member.type_parameters if isinstance(member, Method) else []
        return parameter is _UNTYPED or parameter in own


def _without_nullable(type_: Type) -> Type:
    if (
        isinstance(type_, NamedType)
        and type_.arguments
        and types.is_named(type_, "System.Nullable")
    ):
        return type_.arguments[0]
    return type_.underlying if isinstance(type_, NullableType) else type_


def _is_read_only(type_: Type) -> bool:
    return isinstance(type_, NamedType) and type_.definition.name.startswith(_READ_ONLY)
