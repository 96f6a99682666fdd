"""`TimeSpan`, which is a `timedelta`, and `Stopwatch`."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.flow.outcomes import is_never_read, is_read_after_failure
from unsharp.lowering.library_calls import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import is_integer

UNITS = ("Days", "Hours", "Minutes", "Seconds", "Milliseconds")
TICK_COUNT = "{} // timedelta(microseconds=1) * 10"


def ordered_struct(name: str, python: str, default: str) -> LibraryType:
    """A struct whose Python class compares as it does."""
    bases = f"IComparable, IComparable<{name}>, IEquatable<{name}>, IFormattable"
    table = LibraryType(f"readonly struct System.{name} : {bases}", python, default=default)
    for operator in ("==", "!=", "<", "<=", ">", ">="):
        table.add(f"static bool operator {operator}({name} a, {name} b)", f"{{a}} {operator} {{b}}")
    table.add(f"bool Equals({name} value)", "{self} == {value}")
    table.add(f"int CompareTo({name} value)", "({self} > {value}) - ({self} < {value})")
    return table


def add_try_parse(table: LibraryType, parameters: str, parsed: str, result: str = "moment") -> None:
    """`parsed` gives None on failure, and `result` converts what it gives otherwise."""
    name = table.header.partition("System.")[2].split()[0]
    method = "TryParseExact" if "format" in parameters else "TryParse"

    def rule(call: LibraryCall) -> str:
        if is_never_read(call.ctx.program, call.arguments["result"]):
            del call.arguments["result"]
            return f"{parsed} is not None"
        if result == "moment" and not is_read_after_failure(
            call.ctx.program, call.arguments["result"]
        ):
            return f"({{result}} := {parsed}) is not None"
        store = f"{{result}} = {table.default} if moment is None else {result}"
        return f"moment = {parsed}\n{store}\nmoment is not None"

    table.add(f"static bool {method}({parameters}, out {name} result)", rule)


def amount(call: LibraryCall, name: str) -> core.Expr:
    """A whole number stays one, since `timedelta` takes both kinds."""
    given = call.arguments[name]
    if isinstance(given, bound.Convert) and is_integer(given.operand.type):
        given = given.operand
    return call.ctx.value(given)


span = ordered_struct("TimeSpan", "timedelta", "timedelta()")
span.add("static readonly TimeSpan Zero", "timedelta()")
span.add("static readonly TimeSpan MaxValue", "timedelta(microseconds=2**63 // 10)")
span.add("static readonly TimeSpan MinValue", "-timedelta(microseconds=2**63 // 10)")
span.add("TimeSpan(long ticks)", "timedelta(microseconds={ticks} / 10)")
span.add("static TimeSpan FromTicks(long value)", "timedelta(microseconds={value} / 10)")
for unit, ticks in zip(UNITS, (864 * 10**9, 36 * 10**9, 6 * 10**8, 10**7, 10**4), strict=True):
    span.add(f"const long TicksPer{unit[:-1]} = {ticks}", str(ticks))
span.add("long Ticks { get; }", TICK_COUNT.format("{self}"))


@span.rule(
    *(
        f"TimeSpan({', '.join(f'int {unit.lower()}' for unit in units)})"
        for units in (UNITS[1:4], UNITS[:4], UNITS)
    )
)
def _new(call: LibraryCall) -> str:
    given = [f"{unit}={{{unit}}}" for unit in call.arguments if call.constant(unit) != 0]
    return f"timedelta({', '.join(given)})"


@span.rule(*(f"static TimeSpan From{unit}(double value)" for unit in UNITS))
def _from_amount(call: LibraryCall) -> str:
    call.bind("value", amount(call, "value"))
    return f"timedelta({call.member.name.removeprefix('From').lower()}={{value}})"


for unit in UNITS:
    span.add(f"int {unit} {{ get; }}", f"span_parts({{self}}).{unit.lower()}")
    total = f"{{self}} / timedelta({unit.lower()}=1)"
    span.add(
        f"double Total{unit} {{ get; }}", "{self}.total_seconds()" if unit == "Seconds" else total
    )

for signature, python in {
    "TimeSpan Add(TimeSpan ts)": "{self} + {ts}",
    "TimeSpan Subtract(TimeSpan ts)": "{self} - {ts}",
    "TimeSpan Multiply(double factor)": "{self} * {factor}",
    "TimeSpan Divide(double divisor)": "{self} / {divisor}",
    "TimeSpan Negate()": "-{self}",
    "TimeSpan Duration()": "abs({self})",
    "static int Compare(TimeSpan t1, TimeSpan t2)": "({t1} > {t2}) - ({t1} < {t2})",
    "static TimeSpan operator -(TimeSpan t)": "-{t}",
    "static TimeSpan operator +(TimeSpan a, TimeSpan b)": "{a} + {b}",
    "static TimeSpan operator -(TimeSpan a, TimeSpan b)": "{a} - {b}",
    "static TimeSpan operator *(TimeSpan a, double b)": "{a} * {b}",
    "static TimeSpan operator *(double a, TimeSpan b)": "{a} * {b}",
    "static TimeSpan operator /(TimeSpan a, double b)": "{a} / {b}",
    "static double operator /(TimeSpan a, TimeSpan b)": "{a} / {b}",
    "static TimeSpan Parse(string s)": "parse_timespan({s})",
    "static TimeSpan Parse(string s, IFormatProvider? provider)": "parse_timespan({s})",
    "override string ToString()": "format_timespan({self})",
    "string ToString(string? format)": "format_timespan({self}, {format})",
    "string ToString(string? format, IFormatProvider? formatProvider)": (
        "format_timespan({self}, {format})"
    ),
}.items():
    span.add(signature, python)
span.add(
    "static TimeSpan ParseExact(string input, string format, IFormatProvider? formatProvider)",
    "parse_timespan({input}, {format})",
)
add_try_parse(span, "string? s", "try_parse_timespan({s})")

stopwatch = LibraryType("class System.Diagnostics.Stopwatch", "Stopwatch")
stopwatch.add("static Stopwatch StartNew()", "Stopwatch(is_running=True)", changes="world")
stopwatch.add("static long GetTimestamp()", "time.perf_counter_ns()", changes="world")
for signature, python in {
    "Stopwatch()": "Stopwatch()",
    "static readonly long Frequency": "10**9",
    "void Start()": "{self}.start()",
    "void Stop()": "{self}.stop()",
    "void Restart()": "{self}.restart()",
    "void Reset()": "{self}.restart(is_running=False)",
    "bool IsRunning { get; }": "{self}.is_running",
    "TimeSpan Elapsed { get; }": "{self}.elapsed",
    "long ElapsedMilliseconds { get; }": "{self}.nanoseconds // 10**6",
    "long ElapsedTicks { get; }": "{self}.nanoseconds",
}.items():
    stopwatch.add(signature, python)
