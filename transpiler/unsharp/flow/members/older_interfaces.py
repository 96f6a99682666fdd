"""Classes that implement both `IComparable<T>` and `IComparable`, or another such pair.

The generic member gets the name that the library's translations call. A call through the older
interface, as in `((IComparable)grade).CompareTo("three")`, must reach the other one.
"""

from __future__ import annotations

from unsharp.flow.members.hierarchy import owner_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member

_OLDER = ("System.IComparable", "System.Collections.IComparer")


def called_implementations(program: Program) -> dict[Member, Member]:
    """Each such member of the input that is called, with what it implements."""
    called = {
        call.method
        for call in program.nodes(bound.Call)
        if (owner := call.method.owner) and owner.full_name in _OLDER and not owner.type_parameters
    }
    return {
        given: wanted
        for definition in program.types
        for wanted, given in definition.implementations
        if wanted in called
        if any(
            other.name == wanted.name and owner_of(other).type_parameters and other.is_library
            for other, _ in definition.implementations
        )
    }
