"""What running some code may reach: members, types, the console, or itself again."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.uses import library_use
from unsharp.flow.members.hierarchy import Hierarchy, mentioned_definitions
from unsharp.flow.members.member_uses import is_constant
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, TypeDefinition
from unsharp.model.types import Type, element_type, is_value_type
from unsharp.tree import Node


class Reached:
    def __init__(self) -> None:
        self.members: dict[Member, None] = {}
        self.types: dict[TypeDefinition, None] = {}
        # Whether it does input or output, throws, or names what the input lacks.
        self.is_visible = False
        # Whether the code itself has a `throw`. Those of its callees mostly guard their arguments.
        self.throws = False


class Reach:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._hierarchy = program.fact(Hierarchy)

    def of(self, *roots: bound.Bound) -> Reached:
        """The start of another type is not followed: `Statics` puts those in order."""
        calls, functions = self._program.fact(Calls), self._program.fact(Functions)
        reached = Reached()
        own = list(dict.fromkeys(functions.nodes_in(*roots)))  # A table repeats its nodes.
        reached.throws = any(isinstance(found, bound.Throw | bound.ThrowExpr) for found in own)
        entered: set[Method] = set()
        for found in own:  # Grows while it is read.
            reached.is_visible |= reached.throws or _is_visible(found)
            for type_ in _types_needed(found):
                reached.types |= dict.fromkeys(mentioned_definitions(type_))
            reached.members |= dict.fromkeys(self._members(found))
            for method in () if _only_keeps(found) else calls.run_by(found):
                if method not in entered and method not in functions.starting(method):
                    entered.add(method)
                    own += functions.nodes_in(*functions.code[method])
                    if method.owner and (method.associated or method) in method.owner.members:
                        reached.members[method.associated or method] = None
        return reached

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


def _only_keeps(found: Node) -> bool:
    """As `new Lazy<T>(Load)` does. A lazy query may be computed at once in Python."""
    use = library_use(found) if isinstance(found, bound.Expr) else None
    return bool(use and use.contract.is_lazy and element_type(use.node.type) is None)


def _is_visible(found: Node) -> bool:
    if isinstance(found, bound.Call) and (use := library_use(found)):
        return use.contract.does_io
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
