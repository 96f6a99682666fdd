"""Arguments that .NET refuses, and that Python would take, or refuse with another exception."""

from unsharp.flow.proofs.ranges import Ranges
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions
from unsharp.model import types


def refusing(call: LibraryCall, condition: str, exception: str, message: str) -> str:
    """A line to put before a template, if the program may mean the call to throw.

    `exception` is a name without "Exception", and `message` is a template.
    """
    if exceptions.may_skip_check(call.ctx, call.node, f"System.{exception}Exception"):
        return ""
    return f"if {condition}: raise {exception}Error({message})\n"


def not_negative(call: LibraryCall, name: str) -> str:
    """The template of an argument."""
    is_trusted = call.ctx.fact(Ranges).of(call.arguments[name])[
        0
    ] >= 0 or exceptions.may_skip_check(call.ctx, call.node, "System.ArgumentOutOfRangeException")
    return f"{{{name}}}" if is_trusted else f'checked_count({{{name}}}, "{name}")'


def is_ordered(call: LibraryCall, low: str, high: str) -> bool:
    """Whether one argument is known not to exceed the other."""
    first, second = call.arguments[low], call.arguments[high]
    if first.constant is not None and second.constant is not None:
        return bool(first.constant <= second.constant)
    ranges = call.ctx.fact(Ranges)
    if types.is_integer(first.type):
        return ranges.is_ordered(first, second)
    return ranges.of_real(first)[1] <= ranges.of_real(second)[0]


def is_told_apart(call: LibraryCall, *names: str) -> bool:
    """Whether a handler can see that Python raises its own error in place of one of these."""
    thrown = (f"System.{name}Exception" for name in names)
    return not exceptions.may_leave_to_python(call.ctx, call.node, *thrown)
