"""The use of a stream that is closed or goes the other way, where a handler can tell the error."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.control.handlers import Handlers
from unsharp.lowering.context import Context, ready
from unsharp.lowering.exception_kinds import DISPOSED, INVALID_OPERATION, NOT_SUPPORTED
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member
from unsharp.model.types import find_supertype, is_named, user_definition

_READER = "System.IO.TextReader"
_STREAM = "System.IO.Stream"
_FILES = (
    _READER,
    *(f"System.IO.{n}" for n in ("TextWriter", "Stream", "BinaryReader", "BinaryWriter")),
)
_ALWAYS_ALLOWED = ("Can", "Close", "Dispose", "ToString", "ToArray", "GetStringBuilder", "GetType")


def checked(ctx: Context, use: bound.Expr, member: Member, receiver: bound.Expr) -> bound.Expr:
    kind = next((name for name in _FILES if find_supertype(receiver.type, name)), None)
    is_standard = isinstance(receiver, bound.PropertyAccess) and receiver.member.is_library
    if not kind or is_standard or user_definition(receiver.type):
        return receiver
    if member.name.startswith(_ALWAYS_ALLOWED):
        return receiver
    handlers, checks = ctx.fact(Handlers), list[tuple[str, dict[str, object]]]()
    is_shown = bool(handlers.members_used) and use in handlers.guarded and ctx.fact(_closes_by_hand)
    if is_shown or DISPOSED in handlers.tested or INVALID_OPERATION in handlers.tested:
        options: dict[str, object] = {"is_reading": True} if kind == _READER else {}
        if is_named(receiver.type, "System.IO.MemoryStream") and not ctx.fact(_wraps_streams):
            options["is_memory"] = True
        checks.append(("still_open", options))
    is_moving = member.name.startswith(("Read", "Write"))
    if kind == _STREAM and is_moving and NOT_SUPPORTED in handlers.tested:
        checks.append(("readable_stream" if "Read" in member.name else "writable_stream", {}))
    if not checks:
        return receiver
    value = ctx.value(receiver)
    for name, options in checks:
        keywords = (core.Keyword(key, build.constant(given)) for key, given in options.items())
        value = build.call(name, value, *keywords)
    return ready(value, receiver.type)


def _closes_by_hand(program: Program) -> bool:
    closing = (
        call for call in program.nodes(bound.Call) if call.method.name in ("Close", "Dispose")
    )
    return any(
        call.receiver and find_supertype(call.receiver.type, n) for call in closing for n in _FILES
    )


def _wraps_streams(program: Program) -> bool:
    """Python closes a stream when it drops the reader or the writer around it."""
    given = (a.parameter.type for new in program.nodes(bound.New) for a in new.arguments)
    return any(is_named(type_, _STREAM) for type_ in given)
