"""Lines of `logging` as the console logger of Microsoft.Extensions.Logging writes them."""

import logging
import re
import sys
from collections.abc import Iterable

from unsharp_support.cultures import INVARIANT_CULTURE
from unsharp_support.errors import error_text
from unsharp_support.value_text import format_composite, to_text

__all__ = ["fill_log_template", "log_to_console", "silent_logger"]

_LEVEL_WORDS = ("trce", "dbug", "info", "warn", "fail", "crit")


class _ConsoleFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        lines = record.getMessage().split("\n")
        lines += error_text(record.exc_info[1]).split("\n") if record.exc_info else ()
        return "\n      ".join([f"{_LEVEL_WORDS[record.levelno // 10]}: {record.name}[0]", *lines])


def log_to_console(logger: logging.Logger) -> logging.Logger:
    if not any(isinstance(handler.formatter, _ConsoleFormatter) for handler in logger.handlers):
        logger.addHandler(logging.StreamHandler(sys.stdout))
        logger.handlers[-1].setFormatter(_ConsoleFormatter())
    return logger


def silent_logger() -> logging.Logger:
    return logging.Logger("null", logging.CRITICAL + 1)


def _log_value(value: object) -> object:
    if isinstance(value, Iterable) and not isinstance(value, str | tuple):
        return ", ".join("(null)" if item is None else to_text(item) for item in value)
    return "(null)" if value is None else value


def fill_log_template(template: str, *values: object) -> str:
    """The holes, such as `{User}`, take the values in their order."""
    numbers = iter(range(len(template)))
    numbered = re.sub(
        r"\{\{|\{[^{},:]+",
        lambda hole: hole[0] if hole[0] == "{{" else f"{{{next(numbers)}",
        template,
    )
    shown = map(_log_value, values)
    return format_composite(numbered, *shown, culture=INVARIANT_CULTURE) if values else template
