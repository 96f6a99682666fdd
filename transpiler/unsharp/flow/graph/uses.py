"""A use of a library member, seen as its contract speaks of it: with its operands by name."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.model import bound
from unsharp.model.contracts import Contract, contract_of
from unsharp.model.symbols import Member, Method, Property
from unsharp.model.types import OBJECT, NamedType, Type, TypeParameter, is_value_type, own_type

_SAME_VALUE = (bound.ConversionKind.UPCAST, bound.ConversionKind.SPAN, bound.ConversionKind.BOX)


class LibraryUse(NamedTuple):
    node: bound.Expr
    member: Member
    # The receiver is `self`. An optional argument that was left out is absent.
    operands: dict[str, bound.Expr]

    @property
    def contract(self) -> Contract:
        return contract_of(self.member)

    def declared_type(self, operand: str) -> Type:
        """As the signature has it, with its type parameters open."""
        parameters = self.member.parameters if isinstance(self.member, Method | Property) else []
        declared = next((p.type for p in parameters if p.name == operand), None)
        return declared or (own_type(self.member.owner) if self.member.owner else OBJECT)

    @property
    def type_arguments(self) -> dict[TypeParameter, Type]:
        """Those of the member, and of its type."""
        owner = getattr(self.node, "owner", self.node.type)
        known = owner.substitution if isinstance(owner, NamedType) else {}
        if isinstance(self.node, bound.Call):
            own = self.node.method.type_parameters
            known |= dict(zip(own, self.node.type_arguments, strict=False))
        return known

    def types_of(self, type_parameter: str) -> list[Type]:
        """What a type parameter stands for. Without such a one, all the types that are involved."""
        known = self.type_arguments
        named = [given for declared, given in known.items() if declared.name == type_parameter]
        if named:
            return named
        values = [without_upcast(value) for value in self.operands.values()]
        for value in values:  # Grows while it is read.
            if isinstance(value, bound.Collection):
                values += map(without_upcast, value.items)
        given = (value.type for value in values if not isinstance(value, bound.Collection))
        return [*known.values(), *given]


def library_use(expr: bound.Expr) -> LibraryUse | None:
    member = library_member(expr)
    if member is None:
        return None
    if isinstance(member, Method) and isinstance(expr, bound.Binary | bound.Unary | bound.Convert):
        given = [expr.left, expr.right] if isinstance(expr, bound.Binary) else [expr.operand]
        names = (parameter.name for parameter in member.parameters)
        return LibraryUse(expr, member, dict(zip(names, given, strict=False)))
    receiver = getattr(expr, "receiver", None)
    operands = {"self": receiver} if receiver else {}
    operands |= {a.parameter.name: a.value for a in getattr(expr, "arguments", ())}
    return LibraryUse(expr, member, operands)


def library_member(expr: bound.Expr) -> Member | None:
    """The library member that an expression calls or reads."""
    member: Member | None = None
    if isinstance(expr, bound.Call | bound.Binary | bound.Unary | bound.Convert):
        member = expr.method
    elif isinstance(expr, bound.PropertyAccess | bound.FieldAccess):
        member = expr.member
    elif isinstance(expr, bound.New):
        member = expr.constructor
    return member if member and member.is_library else None


def without_upcast(value: bound.Expr) -> bound.Expr:
    while isinstance(value, bound.Convert) and value.kind in _SAME_VALUE:
        value = value.operand
    return value


def dereferenced(use: bound.Expr) -> bound.Expr | None:
    """The receiver of a use that throws if that is null."""
    match use:
        case bound.Call(receiver, member) | bound.PropertyAccess(receiver, member):
            is_left_out = "Conditional" in member.attributes or "partial" in member.modifiers
            if member.extends or is_left_out:
                return None
        case bound.FieldAccess(receiver) | bound.ArrayElement(receiver):
            pass
        case _:
            return None
    return None if receiver is None or is_value_type(receiver.type) else receiver


def wraps_an_operand(expr: bound.Expr) -> bool:
    """As `new Collection<T>(list)` does, whose changes are those of the list."""
    use = library_use(expr)
    return use is not None and any(name in use.contract.keeps for name in use.operands)
