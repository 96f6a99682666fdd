"""Exceptions: their constructors, their members, and the `ThrowIf` guards."""

from __future__ import annotations

from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.control.threads import uses_threads
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering import exception_kinds as kinds
from unsharp.lowering import interface
from unsharp.lowering.exception_kinds import KINDS, ExceptionKind
from unsharp.lowering.interface import LibraryCall, may_differ
from unsharp.lowering.values import exceptions, literals, reflection
from unsharp.lowering.values.text import fstrings, rendering
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import OBJECT, NamedType
from unsharp.tree import clone

_USUAL = ("", "string message", "string message, Exception innerException")
_CONSTRUCTORS = {
    kinds.ARGUMENT: (
        *_USUAL,
        "string message, string paramName",
        "string message, string paramName, Exception innerException",
    ),
    kinds.ARGUMENT_NULL: ("", "string paramName", "string paramName, string message", _USUAL[2]),
    kinds.OUT_OF_RANGE: (
        "",
        "string paramName",
        "string paramName, string message",
        "string paramName, object actualValue, string message",
        _USUAL[2],
    ),
    kinds.DISPOSED: ("string objectName", "string objectName, string message", _USUAL[2]),
    kinds.FILE_NOT_FOUND: (*_USUAL, "string message, string fileName"),
    kinds.AGGREGATE: (),
    "System.Reflection.TargetInvocationException": (_USUAL[2],),
    kinds.LOOSE_JSON: _USUAL[1:2],
    "Newtonsoft.Json.JsonReaderException": (),
    "Newtonsoft.Json.JsonSerializationException": (),
    "System.Net.HttpListenerException": (),
    "System.Xml.XPath.XPathException": (),
    "System.ComponentModel.Win32Exception": _USUAL[1:],
    "System.TypeInitializationException": (),
    "System.Text.RegularExpressions.RegexParseException": (),
}
# What .NET adds to a message for each of these arguments.
_SUFFIXES = {
    "paramName": (" (Parameter '", "')"),
    "actualValue": ("\nActual value was ", "."),
    "objectName": ("\nObject name: '", "'."),
}


def _is_given(call: LibraryCall, name: str) -> bool:
    return name in call and not bound.is_null(call.argument(name))


def _parts(call: LibraryCall, name: str) -> list[core.Expr]:
    return rendering.formatted(call.ctx, call.argument(name))


def _may_be_null(call: LibraryCall, name: str) -> bool:
    return call.ctx.fact(Nullness).may_be_null(call.argument(name))


def _may_reword(call: LibraryCall, details: list[str]) -> bool:
    """A message that the program never reads need not be in .NET's words."""
    return (
        details == ["paramName"]
        and call.constant("paramName") is not None
        and not exceptions.messages_are_read(call.ctx)
    )


def _plain_message(kind: ExceptionKind, call: LibraryCall) -> core.Expr:
    if _is_given(call, "message"):
        return call.value("message")
    return build.constant(_complaint(call, kind.name, call.constant("paramName")))


def _complaint(call: LibraryCall, exception: str, name: str) -> str:
    if not name.isidentifier():
        return name
    fault = "must not be None" if exception == kinds.ARGUMENT_NULL else "is out of range"
    return f"{call.ctx.spell(name)} {fault}"


def _default_message(kind: ExceptionKind, call: LibraryCall) -> core.Expr:
    ctx, method = call.ctx, call.ctx.frame.method
    if method and method.owner and method.chained is call.node:
        before, is_named, after = kind.message.partition(kinds.EXCEPTION)
        if is_named and ctx.frame.this and ctx.fact(Hierarchy).is_extended(method.owner):
            own = core.Formatted(interface.own_name(ctx, method.owner, clone(ctx.frame.this)))
            return fstrings.join([build.constant(before), own, build.constant(after)])
        name = reflection.qualified_name(method.owner)
        return build.constant(kind.message.replace(kinds.EXCEPTION, name))
    return build.constant(kind.message)


def _message_or_default(kind: ExceptionKind, call: LibraryCall) -> core.Expr:
    ctx, message = call.ctx, call.value("message")
    if exceptions.messages_are_read(ctx) and _may_be_null(call, "message"):
        template = "{default} if {message} is None else {message}"
        return py(template, message=message, default=_default_message(kind, call))
    return message


def _create(kind: ExceptionKind, call: LibraryCall) -> core.Expr:
    details = [name for name in _SUFFIXES if _is_given(call, name)]
    arguments: list[core.Expr] = []
    if details and _may_reword(call, details):
        arguments = [_plain_message(kind, call)]
    elif details:
        parts: list[core.Expr] = [build.constant(kind.message)]
        if _is_given(call, "message"):
            is_known = not _may_be_null(call, "message")
            parts = (
                _parts(call, "message")
                if is_known
                else [core.Formatted(_message_or_default(kind, call))]
            )
        for name in details:
            if name == "paramName" and _may_be_null(call, name):
                parts.append(core.Formatted(build.call("parameter_note", call.value(name))))
                continue
            before, after = map(build.constant, _SUFFIXES[name])
            parts += [before, *_parts(call, name), after]
        arguments = [fstrings.join(parts)]
    elif _is_given(call, "message"):
        arguments = [_message_or_default(kind, call)]
    elif exceptions.messages_are_read(call.ctx):
        arguments = [_default_message(kind, call)]
    class_ = exceptions.python_class(call.ctx, call.node.type)
    error = core.Call(class_, arguments, core.Effect.NONE)
    if _is_given(call, "innerException"):
        return build.call("caused_by", error, call.value("innerException"))
    return error


def _declare(kind: ExceptionKind) -> LibraryType:
    header = f"class {kind.name} : {kind.parent}" if kind.parent else f"class {kind.name}"
    table = LibraryType(header, python=kind.plain or kind.exact)
    for parameters in _CONSTRUCTORS.get(kind.name, _USUAL):
        table.add(f"{kind.name.rpartition('.')[2]}({parameters})", partial(_create, kind))
    return table


_TABLES = {name: _declare(kind) for name, kind in KINDS.items()}
TABLES = list(_TABLES.values())

EXCEPTION = _TABLES[kinds.EXCEPTION]
EXCEPTION.add("Exception? InnerException { get; }", "{self}.__cause__")
EXCEPTION.add("virtual Exception GetBaseException()", "root_cause({self})")
EXCEPTION.add("virtual IDictionary Data { get; }", "vars({self}).setdefault('data', {})")


@EXCEPTION.rule("virtual string? StackTrace { get; }")
def _stack_trace(call: LibraryCall) -> str:
    if not isinstance(call.ctx.program.parent(call.node), bound.PropertyAccess):
        may_differ(call.ctx, call.node.span, "this stack trace", "it has Python's frames and words")
    return "''.join(traceback.format_tb({self}.__traceback__))"


def _is_of_base(call: LibraryCall) -> bool:
    receiver = call.argument("self")
    return isinstance(receiver, bound.This) and receiver.is_base


def _error(call: LibraryCall) -> core.Expr:
    this = call.ctx.frame.this
    return this if this and _is_of_base(call) else call.value("self")


@EXCEPTION.rule("virtual string Message { get; }")
def _message(call: LibraryCall) -> core.Expr:
    if _is_of_base(call):
        return py("Exception.__str__({error})", error=_error(call))
    return exceptions.message(call.ctx, call.value("self"), call.type_of("self"))


@EXCEPTION.rule("override string ToString()")
def _to_string(call: LibraryCall) -> core.Expr:
    if _is_of_base(call):
        return exceptions.standard_text(call.ctx, _error(call), call.node.span)
    return exceptions.text(call.ctx, call.value("self"), call.node.span)


AGGREGATE = _TABLES[kinds.AGGREGATE]
AGGREGATE.add("AggregateException(params Exception[] errors)", "AggregateError({errors})")
AGGREGATE.add("AggregateException(IEnumerable<Exception> errors)", "AggregateError({errors})")
for _errors in ("params Exception[] errors", "IEnumerable<Exception> errors"):
    AGGREGATE.add(
        f"AggregateException(string message, {_errors})", "AggregateError({errors}, {message})"
    )
AGGREGATE.add("ReadOnlyCollection<Exception> InnerExceptions { get; }", "{self}.inner_exceptions")
AGGREGATE.add(
    "void Handle(Func<Exception, bool> predicate)",
    "unhandled = [error for error in {self}.inner_exceptions if not {predicate}(error)]\n"
    "if unhandled: raise AggregateError(unhandled, str({self}))",
    changes="world",
)
AGGREGATE.add("AggregateException Flatten()", "{self}.flatten()")

ARGUMENT = _TABLES[kinds.ARGUMENT]
ARGUMENT.add("virtual string? ParamName { get; }", "parameter_name({self})")


@_TABLES[kinds.OUT_OF_RANGE].rule("virtual object? ActualValue { get; }")
def _actual_value(call: LibraryCall) -> str:
    """Only its text is kept, at the end of the message."""
    match call.ctx.program.parent(call.node):
        case bound.Hole(format=None) | bound.Binary("+"):
            pass
        case _:
            may_differ(call.ctx, call.node.span, "ActualValue", "it is the text of the value")
    return r"""str({self}).partition("\nActual value was ")[2][:-1] or None"""


_TABLES[kinds.DISPOSED].add(
    "string ObjectName { get; }", """str({self}).partition("Object name: '")[2][:-2]"""
)


@_TABLES[kinds.FILE_NOT_FOUND].rule("string? FileName { get; }")
def _file_name(call: LibraryCall) -> str:
    creations = call.ctx.program.nodes(bound.New)
    if any(
        a.parameter.name == "fileName"
        for new in creations
        for a in new.arguments
        if new.type == call.owner
    ):
        may_differ(call.ctx, call.node.span, "FileName", "a name given to the constructor is lost")
    return "{self}.filename and os.path.abspath({self}.filename)"


def _guard(call: LibraryCall, *checks: tuple[core.Expr, str, list[core.Expr]]) -> list[core.Stmt]:
    """For each check: when its condition holds, throw that exception with that message."""
    return [
        core.If(
            condition,
            [
                core.Raise(
                    core.Call(exceptions.raised_class(call.ctx, name), [fstrings.join(parts)])
                )
            ],
        )
        for condition, name, parts in checks
    ]


def _name(call: LibraryCall, argument: str) -> list[core.Expr]:
    if _is_given(call, "paramName"):
        return _parts(call, "paramName")
    return [build.constant(call.argument(argument).span.text)]


def _about(call: LibraryCall, message: str, argument: str) -> list[core.Expr]:
    return [build.constant(f"{message} (Parameter '"), *_name(call, argument), build.constant("')")]


def _held(call: LibraryCall, name: str, statements: list[core.Stmt]) -> core.Expr:
    value = call.ctx.value(call.argument(name))
    is_name = isinstance(value, core.Name | core.Constant)
    return value if is_name else build.hold(value, build.name_for(value, name), statements)


def _null_check(call: LibraryCall, value: core.Expr) -> tuple[core.Expr, str, list[core.Expr]]:
    parts = _about(call, KINDS[kinds.ARGUMENT_NULL].message, "argument")
    if not exceptions.messages_are_read(call.ctx):
        name = call.argument("argument").span.text
        parts = [build.constant(_complaint(call, kinds.ARGUMENT_NULL, name))]
    return build.is_none(value), kinds.ARGUMENT_NULL, parts


@_TABLES[kinds.ARGUMENT_NULL].rule(
    "static void ThrowIfNull(object argument, string paramName = null)", changes=""
)
def _throw_if_null(call: LibraryCall) -> core.Expr:
    check = _null_check(call, call.ctx.value(call.argument("argument")))
    return core.Sequence(_guard(call, check), build.constant(None))


@ARGUMENT.rule(
    "static void ThrowIfNullOrEmpty(string argument, string paramName = null)",
    "static void ThrowIfNullOrWhiteSpace(string argument, string paramName = null)",
    changes="",
)
def _throw_if_blank(call: LibraryCall) -> core.Expr:
    statements: list[core.Stmt] = []
    text = _held(call, "argument", statements)
    content, message = text, "The value cannot be an empty string."
    if call.member.name == "ThrowIfNullOrWhiteSpace":
        content = build.method(text, "strip")
        message = f"{message[:-1]} or composed entirely of whitespace."
    blank = build.negate(content), kinds.ARGUMENT, _about(call, message, "argument")
    statements += _guard(call, _null_check(call, text), blank)
    return core.Sequence(statements, build.constant(None))


def _throw_if_out_of_range(operator: str, demand: str, call: LibraryCall) -> core.Expr:
    ctx = call.ctx
    statements: list[core.Stmt] = []
    type_ = call.type_argument("T")
    value = _held(call, "value", statements)
    other = _held(call, "other", statements) if "other" in call else literals.literal(ctx, 0, type_)

    def shown(held: core.Expr) -> list[core.Expr]:
        return rendering.formatted(ctx, bound.Ready(held, type=type_))

    is_read = exceptions.messages_are_read(ctx)
    parts = _name(call, "value")
    if is_read:
        parts += [build.constant(" ('"), *shown(value), build.constant("')")]
    parts.append(build.constant(f" must {demand}"))
    if "other" in call:
        parts += [build.constant(" '"), *shown(other), build.constant("'")]
    if is_read:
        parts += _about(call, ".", "value")
        parts += [build.constant("\nActual value was "), *shown(value), build.constant(".")]
    statements += _guard(call, (build.compare(value, operator, other), kinds.OUT_OF_RANGE, parts))
    return core.Sequence(statements, build.constant(None))


for _ending, _operator, _demand in (
    ("Negative<T>(T value", "<", "be a non-negative value"),
    ("NegativeOrZero<T>(T value", "<=", "be a non-negative and non-zero value"),
    ("Zero<T>(T value", "==", "be a non-zero value"),
    ("LessThan<T>(T value, T other", "<", "be greater than or equal to"),
    ("LessThanOrEqual<T>(T value, T other", "<=", "be greater than"),
    ("GreaterThan<T>(T value, T other", ">", "be less than or equal to"),
    ("GreaterThanOrEqual<T>(T value, T other", ">=", "be less than"),
    ("Equal<T>(T value, T other", "==", "not be equal to"),
    ("NotEqual<T>(T value, T other", "!=", "be equal to"),
):
    _TABLES[kinds.OUT_OF_RANGE].add(
        f"static void ThrowIf{_ending}, string paramName = null)",
        partial(_throw_if_out_of_range, _operator, _demand),
        changes="",
    )


@_TABLES[kinds.DISPOSED].rule("static void ThrowIf(bool condition, object instance)", changes="")
def _throw_if_disposed(call: LibraryCall) -> core.Expr:
    type_ = call.type_of("instance")
    definition = (type_ if isinstance(type_, NamedType) else OBJECT).definition
    message = f"{KINDS[kinds.DISPOSED].message}\nObject name: '{definition.full_name}'."
    condition = call.ctx.condition(call.argument("condition"))
    guard = _guard(call, (condition, kinds.DISPOSED, [build.constant(message)]))
    return core.Sequence(guard, build.constant(None))


ENVIRONMENT = LibraryType("static class System.Environment")


@ENVIRONMENT.rule("static void Exit(int exitCode)")
def _exit(call: LibraryCall) -> str:
    """`sys.exit` unwinds, and ends only its own thread."""
    program = call.ctx.program
    would_show = (
        any(program.nodes(kind) for kind in (bound.Using, bound.Await))
        or any(statement.finally_ for statement in program.nodes(bound.Try))
        or program.fact(uses_threads)
    )
    return "exit_now({exitCode})" if would_show else "sys.exit({exitCode})"
