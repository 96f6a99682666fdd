"""What running some code may reach: members, types, the console, or itself again."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.members.hierarchy import Hierarchy, mentioned_definitions, owner_of
from unsharp.flow.members.member_uses import is_constant, stored_members
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Event, Member, Method, MethodKind, Property, TypeDefinition
from unsharp.model.types import Type, is_value_type
from unsharp.tree import Node, children

_CALLED_BY_THE_LIBRARY = ("ToString", "Equals", "GetHashCode", "CompareTo", "GetEnumerator")
_OUTSIDE_WORLD = ("Console", "File", "Directory", "TextWriter", "StreamWriter", "StreamReader")


class Reached:
    def __init__(self) -> None:
        self.members: dict[Member, None] = {}
        self.types: dict[TypeDefinition, None] = {}
        # Whether it does input or output, throws, or names what the input lacks.
        self.is_visible = False
        # Whether the code itself has a `throw`. Those of its callees mostly guard their arguments.
        self.throws = False
        self.calls_delegates = False


class Reach:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._hierarchy = program.fact(Hierarchy)

    def of(self, *roots: bound.Bound) -> Reached:
        """A function that is only stored is not entered, unless some delegate is called."""
        reached = self._follow(roots, enters_stored=False)
        return self._follow(roots, enters_stored=True) if reached.calls_delegates else reached

    def _follow(self, roots: tuple[bound.Bound, ...], enters_stored: bool) -> Reached:
        reached = Reached()
        entered: set[Member] = set()
        pending: list[Node] = list(roots)
        while pending:
            found = pending.pop()
            is_skipped = not enters_stored and self._is_stored_function(found)
            if not (is_skipped and isinstance(found, bound.Lambda)):
                pending += children(found)
            if isinstance(found, bound.Throw | bound.ThrowExpr):
                reached.throws |= any(outer in roots for outer in self._program.ancestors(found))
            reached.is_visible |= reached.throws or _is_visible(found)
            reached.calls_delegates |= isinstance(found, bound.DelegateCall)
            for type_ in _types_needed(found):
                reached.types |= dict.fromkeys(mentioned_definitions(type_))
            for member in (*self._members(found), *_implied_members(found)):
                reached.members[member] = None
                if member not in entered and not is_skipped:
                    entered.add(member)
                    pending += _code_of(member)
        return reached

    def _is_stored_function(self, found: Node) -> bool:
        if not isinstance(found, bound.Lambda | bound.MethodGroup):
            return False
        user = self._program.parent(found)
        call = self._program.parent(user) if isinstance(user, bound.Argument) else None
        if isinstance(call, bound.Call) and call.method.is_library:
            return call.method.name in ("Add", "TryAdd", "Enqueue", "Push")
        return True

    def _members(self, found: Node) -> list[Member]:
        member: Member | None
        match found:
            case bound.Call(receiver, member) | bound.MethodGroup(receiver, member):
                pass
            case bound.FieldAccess(receiver, member) | bound.PropertyAccess(receiver, member):
                pass
            case bound.New(member):
                receiver = None
            case bound.Binary() | bound.Unary() | bound.Convert() | bound.Parts():
                receiver, member = None, found.method
            case _:
                return []
        if member is None or member.is_library:
            return []
        is_base = isinstance(receiver, bound.This) and receiver.is_base
        return [member] if is_base else self._hierarchy.targets(member)


def _implied_members(found: Node) -> list[Member]:
    if isinstance(found, bound.New) and found.constructor and not found.constructor.is_library:
        members = owner_of(found.constructor).members
        return [member for member in members if member.name in _CALLED_BY_THE_LIBRARY]
    return []


def _code_of(member: Member | None) -> list[bound.Bound]:
    roots: list[bound.Bound | None] = []
    if isinstance(member, Method):
        roots = [member.chained, member.body]
        if member.kind is MethodKind.CONSTRUCTOR:
            roots += [m.initializer for m in stored_members(owner_of(member), static=False)]
    elif isinstance(member, Property):
        roots = [*_code_of(member.getter), *_code_of(member.setter)]
    elif isinstance(member, Event):
        roots = [*_code_of(member.adder), *_code_of(member.remover)]
    return [root for root in roots if root]


def _is_visible(found: Node) -> bool:
    if isinstance(found, bound.Call) and found.method.is_library:
        return owner_of(found.method).name in _OUTSIDE_WORLD
    return isinstance(found, bound.UnboundName | bound.BadExpr)


def _types_needed(found: Node) -> Iterator[Type]:
    """Those whose classes must exist when this node runs."""
    match found:
        case bound.New(constructor) if constructor is None or not constructor.is_library:
            yield found.type
        case bound.NewAnonymous() | bound.As() | bound.NewArray():
            yield found.type
        case bound.Convert(kind=bound.ConversionKind.DOWNCAST):
            yield found.type
        case bound.TypeOf(type_) | bound.ObjectPattern(type_) | bound.Catch(type_) if type_:
            yield type_
        case bound.Call(type_arguments=arguments):
            yield from arguments
        case bound.FieldAccess(member=member) if is_constant(member):
            yield found.type
        case bound.Expr() if is_value_type(found.type):
            yield found.type
