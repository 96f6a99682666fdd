"""The use of a stream that is closed, in a program that catches `ObjectDisposedException`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.control.handlers import Handlers
from unsharp.lowering.context import Context, ready
from unsharp.lowering.exception_kinds import DISPOSED, INVALID_OPERATION
from unsharp.model import bound
from unsharp.model.symbols import Member
from unsharp.model.types import find_supertype, user_definition

_READER = "System.IO.TextReader"
_FILES = (
    _READER,
    *(f"System.IO.{n}" for n in ("TextWriter", "Stream", "BinaryReader", "BinaryWriter")),
)
_ALWAYS_ALLOWED = ("Can", "Close", "Dispose", "ToString", "ToArray", "GetStringBuilder", "GetType")


def checked(ctx: Context, member: Member, receiver: bound.Expr) -> bound.Expr:
    tested = ctx.fact(Handlers).tested
    if DISPOSED not in tested and INVALID_OPERATION not in tested:
        return receiver
    kind = next((name for name in _FILES if find_supertype(receiver.type, name)), None)
    is_standard = isinstance(receiver, bound.PropertyAccess) and receiver.member.is_library
    if not kind or is_standard or user_definition(receiver.type):
        return receiver
    if member.name.startswith(_ALWAYS_ALLOWED):
        return receiver
    options = [core.Keyword("is_reading", build.constant(True))] * (kind == _READER)
    return ready(build.call("still_open", ctx.value(receiver), *options), receiver.type)
