"""`Trace` on `logging`: a listener is a handler, and a source is a logger."""

import logging
import sys
from pathlib import Path
from typing import Any

__all__ = ["TRACE_LOG", "TraceLog", "TraceSink", "WriterSink"]

_EVENT_NAMES = {1: "Critical", 2: "Error", 4: "Warning", 8: "Information", 16: "Verbose"}


class TraceSink(logging.Handler):
    """A subclass says how to write."""

    level = logging.NOTSET

    def close(self) -> None:
        self.flush()

    def write(self, message: str | None) -> None:
        raise NotImplementedError

    def write_line(self, message: str | None) -> None:
        raise NotImplementedError

    def handle(self, record: logging.LogRecord) -> bool:
        self.emit(record)
        return True

    def emit(self, record: logging.LogRecord) -> None:
        (self.write_line if getattr(record, "ends_line", True) else self.write)(record.msg)


class WriterSink(TraceSink):
    """`target` is a path or a text file."""

    def __init__(self, target: Any) -> None:
        super().__init__()
        self._is_own = isinstance(target, str)
        self._file = target
        if self._is_own:
            self._file = open(target, "a", encoding="utf-8", newline="")  # noqa: SIM115
        self._starts_line = True

    def write(self, message: str | None) -> None:
        self._file.write(
            " " * TRACE_LOG.indent_size * TRACE_LOG.indent * self._starts_line + (message or "")
        )
        self._starts_line = False

    def write_line(self, message: str | None) -> None:
        self.write(f"{message or ''}\n")
        self._starts_line = True

    def flush(self) -> None:
        if not self._file.closed:
            self._file.flush()

    def close(self) -> None:
        self._file.close() if self._is_own else self.flush()


class TraceLog(logging.Logger):
    """`kinds` has a bit for each kind of event that it lets through."""

    indent, indent_size = 0, 4
    flushes = False

    def __init__(self, name: str, kinds: int = 0) -> None:
        super().__init__(name, logging.DEBUG)
        self.kinds = kinds
        self.addHandler(logging.NullHandler())

    def write(self, text: str, category: str | None = None, ends_line: bool = False) -> None:
        self.debug(
            text if category is None else f"{category}: {text}", extra={"ends_line": ends_line}
        )
        if TRACE_LOG.flushes:
            self.flush()

    def write_line(self, text: str, category: str | None = None) -> None:
        self.write(text, category, ends_line=True)

    def event(self, kind: int, text: str, number: int = 0) -> None:
        if kind & self.kinds:
            self.write(f"{self.name} {_EVENT_NAMES[kind]}: {number} : ")
            self.write_line(text)

    def flush(self) -> None:
        for handler in self.handlers:
            handler.flush()

    def close(self) -> None:
        for handler in self.handlers:
            handler.close()


TRACE_LOG = TraceLog(Path(sys.argv[0]).stem, kinds=-1)
