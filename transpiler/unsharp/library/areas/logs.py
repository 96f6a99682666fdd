"""Microsoft.Extensions.Logging on `logging`. A factory and its builder are the root logger."""

from __future__ import annotations

import re
from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.proofs.nulls import Nullness
from unsharp.library.areas.tables import members
from unsharp.lowering.interface import LibraryCall, may_differ
from unsharp.lowering.values import reflection
from unsharp.lowering.values.text import fstrings, rendering
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

_SPACE = "Microsoft.Extensions.Logging"
_HOLE = re.compile(r"\{\{|\}\}|\{[^{},:]+(?:,(-?\d+))?(?::([^{}]*))?\}")
_LEVELS = {
    "Trace": "5",
    "Debug": "logging.DEBUG",
    "Information": "logging.INFO",
    "Warning": "logging.WARNING",
    "Error": "logging.ERROR",
    "Critical": "logging.CRITICAL",
    "None": "logging.CRITICAL + 1",
}

contracts(in_namespace(_SPACE, "LoggerExtensions ILogger"), keeps="", calls="ToString streams")

level = LibraryType(f"enum {_SPACE}.LogLevel")
for _number, (_name, _python) in enumerate(_LEVELS.items()):
    level.add(f"{_name} = {_number}", _python)

logger = LibraryType(f"interface {_SPACE}.ILogger", "logging.Logger")
logger.add("bool IsEnabled(LogLevel logLevel)", "{self}.isEnabledFor({logLevel})")
named_logger = LibraryType(
    f"interface {_SPACE}.ILogger<out TCategoryName> : ILogger", "logging.Logger"
)
silent = LibraryType(f"class {_SPACE}.Abstractions.NullLogger : ILogger", "logging.Logger")
silent.add("static NullLogger Instance { get; }", "silent_logger()")
named_silent = LibraryType(
    f"class {_SPACE}.Abstractions.NullLogger<T> : ILogger<T>", "logging.Logger"
)
named_silent.add("static readonly NullLogger<T> Instance", "silent_logger()")


def _is_scalar(value: bound.Expr) -> bool:
    type_ = bound.unconverted(value).type
    is_open = type_ == types.OBJECT or isinstance(type_, types.TypeParameter)
    return type_ == types.STRING or not (is_open or types.element_type(type_))


def _message(call: LibraryCall) -> list[core.Expr]:
    """`"Sold {Count}", count` is `"Sold %s", count`."""
    template, given = call.constant("message"), call.argument("args")
    values = given.items if isinstance(given, bound.Collection) else None
    if values == []:
        return [call.value("message")]
    holes = [hole for hole in _HOLE.finditer(template or "") if len(hole[0]) > 2]
    if values is None or len(holes) != len(values) or not all(map(_is_scalar, values)):
        spread = core.Starred(call.value("args"))
        return [build.call("fill_log_template", call.value("message"), spread)]
    plain = _HOLE.sub(lambda m: m[0][0] if len(m[0]) == 2 else "%s", template.replace("%", "%%"))
    return [build.constant(plain), *map(partial(_shown, call), holes, values)]


def _shown(call: LibraryCall, hole: re.Match[str], value: bound.Expr) -> core.Expr:
    value = bound.unconverted(value)
    if call.ctx.fact(Nullness).may_be_null(value):
        return build.call("fill_log_template", build.constant(hole[0]), call.ctx.value(value))
    pieces = rendering.formatted(call.ctx, value, hole[2], int(hole[1]) if hole[1] else None)
    return fstrings.printable(pieces)


def _log(method: str, call: LibraryCall) -> core.Expr:
    owner = call.ctx.program.library(f"{_SPACE}.ILogger", 0)
    if call.ctx.fact(Hierarchy).subtypes(owner):
        may_differ(
            call.ctx, call.node.span, "logging", "a logger of the program's own is not called"
        )
    arguments = [call.value("logLevel")] if "logLevel" in call else []
    arguments += [build.constant(5)] * (method == "trace") + _message(call)
    arguments += [core.Keyword("exc_info", call.value("exception"))] if "exception" in call else []
    name = {"information": "info", "trace": "log", "": "log"}.get(method, method)
    return build.method(call.value("logger"), name, *arguments, effect=core.Effect.WRITES)


logging = LibraryType(f"static class {_SPACE}.LoggerExtensions")
for _name in ("", *list(_LEVELS)[:-1]):
    for _error in ("", "Exception? exception, ")[
        : 2 if _name in ("Warning", "Error", "Critical") else 1
    ]:
        logging.add(
            f"static void Log{_name}(this ILogger logger, {'LogLevel logLevel, ' * (not _name)}"
            f"{_error}string? message, params object?[] args)",
            partial(_log, _name.lower()),
        )

factory = LibraryType(f"interface {_SPACE}.ILoggerFactory : IDisposable", "logging.Logger")
factory.add("ILogger CreateLogger(string categoryName)", "{self}.getChild({categoryName})")
factory.add("void Dispose()", "pass")
creating = LibraryType(f"class {_SPACE}.LoggerFactory")
creating.add(
    "static ILoggerFactory Create(Action<ILoggingBuilder> configure)",
    "root = logging.getLogger()\nroot.setLevel(logging.INFO)\n{configure}(root)\nroot",
    changes="world",
)
of_factories = LibraryType(f"static class {_SPACE}.LoggerFactoryExtensions")


@of_factories.rule("static ILogger<T> CreateLogger<T>(this ILoggerFactory factory)")
def _logger_of_type(call: LibraryCall) -> str:
    name = reflection.full_name(call.ctx, call.type_argument("T"))
    if isinstance(name, core.Constant):
        name = build.constant(str(name.value).replace("+", ".").partition("`")[0])
    call.bind("name", name)
    return "{factory}.getChild({name})"


builder = LibraryType(f"interface {_SPACE}.ILoggingBuilder", "logging.Logger")
of_builders = LibraryType(f"static class {_SPACE}.LoggingBuilderExtensions")
_THIS = "this ILoggingBuilder builder"
members(
    of_builders,
    {
        f"static ILoggingBuilder AddConsole({_THIS})": "log_to_console({builder})",
        f"static ILoggingBuilder SetMinimumLevel({_THIS}, LogLevel level)": (
            "{builder}.setLevel({level})\n{builder}"
        ),
        f"static ILoggingBuilder AddFilter({_THIS}, string category, LogLevel level)": (
            "{builder}.getChild({category}).setLevel({level})\n{builder}"
        ),
    },
    changes="world",
)
