"""The Python form of each property, indexer and event."""

from __future__ import annotations

from collections import Counter
from enum import Enum, auto

from unsharp.core.comments import is_commented
from unsharp.flow.members.hierarchy import Hierarchy, first_declaration, lineage, owner_of
from unsharp.flow.members.member_uses import has_storage
from unsharp.lowering.context import Context
from unsharp.lowering.plans import layout
from unsharp.lowering.plans.slots import Slots
from unsharp.model import bound
from unsharp.model.symbols import Event, Field, Member, Method, Property, TypeDefinition, TypeKind
from unsharp.model.types import VOID, ancestry


class Form(Enum):
    ATTRIBUTE = auto()  # A plain attribute, or a variable of the module.
    CONSTANT = auto()  # A class attribute, for an override that gives a constant.
    PROPERTY = auto()
    SUBSCRIPT = auto()
    METHODS = auto()  # `x()` and `set_x(value)`, or `add_x(handler)` and `remove_x(handler)`.


class Forms(dict[Member, Form]):
    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        self._slots = ctx.fact(Slots)
        # The properties that only get and set a field. That field takes their name and place.
        self.wrapped: dict[Member, Field] = {}
        for definition in ctx.program.types:
            fields = {m: field for m in definition.members if (field := self._wrapped_field(m))}
            counts = Counter(fields.values())
            self.wrapped |= {m: field for m, field in fields.items() if counts[field] == 1}

    def _wrapped_field(self, member: Member) -> Field | None:
        if not (isinstance(member, Property) and member.getter and member.setter):
            return None
        if (
            len(self._slots.of(member)) > 1
            or self._slots.library_members(member)
            or member.parameters
        ):
            return None
        if member.trivia and member.trivia.doc:
            return None
        match _only_statement(member.getter), _only_statement(member.setter):
            case (
                bound.Return(bound.FieldAccess(None | bound.This(), Field() as field)),
                bound.Evaluate(
                    bound.Assign(
                        bound.FieldAccess(None | bound.This(), stored), bound.VariableUse()
                    )
                ),
            ) if stored is field and field in owner_of(member).members:
                is_alike = field.is_static == member.is_static and "public" not in field.modifiers
                return field if is_alike and "readonly" not in field.modifiers else None
        return None

    def __missing__(self, member: Member) -> Form:
        self[member] = self._choose(member)
        return self[member]

    def _choose(self, member: Member) -> Form:
        slot = self._slots.of(member)
        if isinstance(member, Event):
            has_accessors = any(isinstance(m, Event) and m.adder and m.adder.body for m in slot)
            is_forwarded = any(
                m not in slot for sharer in slot for m in self._overrides_from(sharer)
            )
            # An event that overrides a field-like one has a field of its own.
            has_two_fields = any(
                m.overrides and "abstract" not in m.overrides.modifiers for m in slot
            )
            is_plain = not (has_accessors or is_forwarded or has_two_fields)
            return Form.ATTRIBUTE if is_plain else Form.METHODS
        if not isinstance(member, Property) or member in self.wrapped:
            return Form.ATTRIBUTE
        if is_indexer(member):
            return Form.SUBSCRIPT if self._is_main_indexer(member) else Form.METHODS
        if is_abstract(member):
            if any(self[m] is Form.ATTRIBUTE for m in slot if not is_abstract(m)):
                return Form.ATTRIBUTE
        elif member.is_auto and self._can_be_attribute(member, slot):
            return Form.ATTRIBUTE
        elif len(slot) > 1 and all(map(constant_result, self._overrides_from(member))):
            return Form.CONSTANT
        has_getter = any(isinstance(m, Property) and m.getter for m in slot)
        is_unbound = member.is_static or member.extends
        if is_unbound or layout.is_dissolved(self._ctx, member.owner) or not has_getter:
            return Form.METHODS
        return Form.PROPERTY

    def _can_be_attribute(self, member: Property, slot: list[Member]) -> bool:
        owner = owner_of(member)
        others = [m for m in slot if m is not member and not is_abstract(m)]
        if member.is_static:
            return all(isinstance(m, Property) and m.is_auto for m in others)
        if owner.is_record:
            return self._stands_apart(member, others)
        concrete = [member, *others]
        if not all(constant_result(m) or (isinstance(m, Property) and m.is_auto) for m in others):
            return False
        return all(self._stands_apart(m, concrete) for m in concrete if not constant_result(m))

    def _stands_apart(self, member: Member, sharers: list[Member]) -> bool:
        """Whether no object has both it and one of the others."""
        owner = owner_of(member)
        others = [owner_of(sharer) for sharer in sharers if sharer is not member]
        return not any(
            other.kind is TypeKind.INTERFACE or owner in lineage(other) or other in lineage(owner)
            for other in others
        )

    def _overrides_from(self, member: Member) -> list[Member]:
        return self._ctx.fact(Hierarchy).targets(member)

    def _is_main_indexer(self, member: Property) -> bool:
        """A class has one `__getitem__`. It goes to the first plain indexer of its family."""
        slot = self._slots.of(member)
        if any(p.default or p.is_params or p.ref_kind for p in member.parameters):
            return False
        if layout.is_dissolved(self._ctx, member.owner):
            return False
        hierarchy = self._ctx.fact(Hierarchy)
        hosts = dict.fromkeys(t for sharer in slot for t in hierarchy.subtypes(owner_of(sharer)))
        return all(min(_indexers(host), key=self._claim_on_subscript) in slot for host in hosts)

    def _claim_on_subscript(self, member: Member) -> tuple[bool, bool]:
        library = self._slots.library_members(member)
        is_generic = any(owner_of(found).type_parameters for found in library)
        return not is_generic, member.explicit_interface is not None


def constant_result(member: Member) -> bound.Expr | None:
    """What a property gives, if that is a constant and it cannot be set."""
    if not isinstance(member, Property) or member.is_static or member.getter is None:
        return None
    first = first_declaration(member)
    if member.setter or (isinstance(first, Property) and first.setter):
        return None
    match _only_statement(member.getter):
        case bound.Return(bound.Expr() as value) if value.constant is not None:
            return value
    return None


def _only_statement(accessor: Method) -> bound.Stmt | None:
    match accessor.body:
        case bound.Block([only]) if not any(
            map(is_commented, (only.trivia, accessor.trivia, accessor.body.trivia))
        ):
            return only
    return None


def _indexers(definition: TypeDefinition) -> list[Member]:
    """Those of its classes from the first base on, then those of its interfaces."""
    inherited = (ancestor.definition for ancestor in ancestry(definition))
    interfaces = [t for t in inherited if t.kind is TypeKind.INTERFACE and not t.is_library]
    classes = [] if definition.kind is TypeKind.INTERFACE else lineage(definition)
    return [m for t in (*reversed(classes), *reversed(interfaces)) for m in t.named("this[]")]


def form_of(ctx: Context, member: Member) -> Form:
    return ctx.plan(Forms)[member]


def is_indexer(member: Member) -> bool:
    return member.name == "this[]"


def is_abstract(member: Member) -> bool:
    return "abstract" in member.modifiers


def has_backing(ctx: Context, member: Member) -> bool:
    """Whether its value is kept under a second, private name."""
    if isinstance(member, Field) or not has_storage(member):
        return False
    return form_of(ctx, member) is not Form.ATTRIBUTE


def is_left_out(method: Method) -> bool:
    """A partial method without a body vanishes, and so do its calls."""
    return "partial" in method.modifiers and method.body is None and method.type == VOID
