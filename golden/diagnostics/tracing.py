import io
import sys

from unsharp_support import (
    TRACE_LOG,
    OpenEnum,
    TraceLog,
    TraceSink,
    WriterSink,
    flags_text,
    format_double,
    read_lines,
)


class SourceLevels(OpenEnum):
    ALL = -1
    OFF = 0
    CRITICAL = 1
    ERROR = 3
    WARNING = 7
    INFORMATION = 15
    VERBOSE = 31
    ACTIVITY_TRACING = 65280

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


class TraceEventType(OpenEnum):
    CRITICAL = 1
    ERROR = 2
    WARNING = 4
    INFORMATION = 8
    VERBOSE = 16
    START = 256
    STOP = 512
    SUSPEND = 1024
    RESUME = 2048
    TRANSFER = 4096

    def __str__(self) -> str:
        return self.name.title()


class Counting(TraceSink):
    def __init__(self) -> None:
        self.lines = 0

    def write(self, message: str | None) -> None:
        pass

    def write_line(self, message: str | None) -> None:
        self.lines += 1


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

console, counting = WriterSink(sys.stdout), Counting()
TRACE_LOG.handlers.clear()
TRACE_LOG.handlers.append(console)
TRACE_LOG.handlers.append(counting)
TRACE_LOG.handlers.append(WriterSink("trace.log"))
TRACE_LOG.flushes = True
TRACE_LOG.indent_size = 2
TRACE_LOG.write("100% ")
TRACE_LOG.write_line(format_double(1.5))
TRACE_LOG.indent += 1
TRACE_LOG.write_line("inside", "Step")
if TRACE_LOG.indent == 1:
    TRACE_LOG.write_line("once")
TRACE_LOG.indent = max(TRACE_LOG.indent - 1, 0)
TRACE_LOG.indent += 1
TRACE_LOG.write("a")
TRACE_LOG.write_line("b", "Note")
TRACE_LOG.indent = max(TRACE_LOG.indent - 1, 0)
TRACE_LOG.write_line("1 and True")
TRACE_LOG.write_line("printed")
assert len(TRACE_LOG.handlers) == 3
assert counting.lines > 0, "heard"
if counting.lines == 0:
    raise AssertionError("deaf")
if console in TRACE_LOG.handlers:
    TRACE_LOG.handlers.remove(console)
TRACE_LOG.write_line("quiet")
TRACE_LOG.event(8, "i")
TRACE_LOG.event(8, "i1")
TRACE_LOG.event(4, "w")
TRACE_LOG.event(4, "w2")
TRACE_LOG.event(2, "e")
TRACE_LOG.event(2, "e3")
TRACE_LOG.flush()
TRACE_LOG.close()
print(f"{counting.lines} {list(read_lines('trace.log'))[-1].split(' ', 1)[1]}")

source = TraceLog("Shop", SourceLevels.INFORMATION)
source.handlers.append(WriterSink(sys.stdout))
source.event(8, "open")
source.event(8, "2 days")
source.event(TraceEventType.VERBOSE, "hidden", 1)
source.event(TraceEventType.ERROR, "0 left", 7)
source.flush()
console.flush()
