"""How a list pattern reads its subject. A negative position counts from the end, as in Python."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready
from unsharp.lowering.expressions.collections import sequences
from unsharp.model import bound
from unsharp.model.symbols import Member, Method, Property
from unsharp.model.types import INT, Type, supertypes, user_definition


class BuiltInList:
    def __init__(self, ctx: Context, subject: bound.Expr) -> None:
        self._ctx = ctx
        self._subject = subject

    def length(self) -> core.Expr:
        return sequences.length(self._ctx, self._subject)

    def item(self, position: int, type_: Type) -> core.Expr:
        return core.Subscript(self._ctx.value(self._subject), build.constant(position))

    def part(self, start: int, stop: int, pattern: bound.Pattern) -> core.Expr:
        """A `stop` of 0 is the end."""
        bounds = (build.constant(bound_) if bound_ else None for bound_ in (start, stop))
        return core.Subscript(self._ctx.value(self._subject), core.Slice(*bounds))


class DeclaredList(BuiltInList):
    """A type of the input with `Length` or `Count`, an indexer, and perhaps `Slice`."""

    def _member(self, *names: str) -> Member | None:
        owners = (owner.definition for owner in supertypes(self._subject.type))
        found = (member for owner in owners for name in names for member in owner.named(name))
        return next(
            (m for m in found if all(p.type == INT for p in getattr(m, "parameters", ()))), None
        )

    def _use(self, member: Property | Method, type_: Type, *numbers: core.Expr) -> core.Expr:
        pairs = zip(numbers, member.parameters, strict=True)
        arguments = [bound.Argument(ready(number, INT), parameter) for number, parameter in pairs]
        subject = self._subject
        if isinstance(member, Method):
            return self._ctx.value(bound.Call(subject, member, subject.type, arguments, type=type_))
        return self._ctx.value(
            bound.PropertyAccess(subject, member, subject.type, arguments, type=type_)
        )

    def length(self) -> core.Expr:
        member = self._member("Length", "Count")
        assert isinstance(member, Property)
        return self._use(member, INT)

    def item(self, position: int, type_: Type) -> core.Expr:
        member = self._member("this[]")
        assert isinstance(member, Property)
        index = build.offset(self.length(), position) if position < 0 else build.constant(position)
        return self._use(member, type_, index)

    def part(self, start: int, stop: int, pattern: bound.Pattern) -> core.Expr:
        member = self._member("Slice")
        if not isinstance(member, Method):
            return untranslated.untranslated(
                self._ctx, pattern.span, "a slice pattern without `Slice`"
            )
        count = build.offset(self.length(), stop - start)
        return self._use(member, pattern.type, build.constant(start), count)


def indexed(ctx: Context, subject: bound.Expr) -> BuiltInList:
    return (DeclaredList if user_definition(subject.type) else BuiltInList)(ctx, subject)
