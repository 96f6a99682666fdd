"""`TimeSpan`, which is a `timedelta`, and `Stopwatch`."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.flow.values.value_flow import library_member
from unsharp.library.time.tables import span
from unsharp.lowering import untranslated
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import is_integer

UNITS = ("Days", "Hours", "Minutes", "Seconds", "Milliseconds")
TICK_COUNT = "{} // timedelta(microseconds=1) * 10"


def from_ticks(call: LibraryCall) -> str:
    ticks = call.argument("value")
    is_read_back = str(library_member(ticks)) == "Ticks"
    if not is_read_back and (ticks.constant is None or ticks.constant % 10):
        _warn_of_lost_digit(call)
    return "timedelta(microseconds={value} / 10)"


def _warn_of_lost_digit(call: LibraryCall) -> None:
    why = "it is rounded to a microsecond, which is ten ticks"
    untranslated.may_differ(call.ctx, call.node.span, "this time", why)


def amount(call: LibraryCall, name: str) -> core.Expr:
    """A whole number stays one, since `timedelta` takes both kinds."""
    given = call.arguments[name]
    if isinstance(given, bound.Convert) and is_integer(given.operand.type):
        given = given.operand
    return call.ctx.value(given)


span.add("static readonly TimeSpan Zero", "timedelta()")
span.add("static readonly TimeSpan MaxValue", "timedelta(microseconds=2**63 // 10)")
span.add("static readonly TimeSpan MinValue", "-timedelta(microseconds=2**63 // 10)")
span.add("TimeSpan(long value)", from_ticks)
span.add("static TimeSpan FromTicks(long value)", from_ticks)
for unit, ticks in zip(UNITS, (864 * 10**9, 36 * 10**9, 6 * 10**8, 10**7, 10**4), strict=True):
    span.add(f"const long TicksPer{unit[:-1]} = {ticks}", str(ticks))
span.add("const int HoursPerDay = 24", "24")
for name, count in (("MinutesPerHour", 60), ("SecondsPerMinute", 60), ("SecondsPerHour", 3600)):
    span.add(f"const long {name} = {count}", str(count))
span.add("long Ticks { get; }", TICK_COUNT.format("{self}"))


@span.rule(
    *(
        f"TimeSpan({', '.join(f'int {unit.lower()}' for unit in units)})"
        for units in (UNITS[1:4], UNITS[:4], UNITS)
    ),
    "static TimeSpan FromDays(int days, int hours = 0, long minutes = 0, long seconds = 0,"
    " long milliseconds = 0, long microseconds = 0)",
    "static TimeSpan FromHours(int hours, long minutes = 0, long seconds = 0,"
    " long milliseconds = 0, long microseconds = 0)",
    "static TimeSpan FromMinutes(long minutes, long seconds = 0, long milliseconds = 0,"
    " long microseconds = 0)",
    "static TimeSpan FromSeconds(long seconds, long milliseconds = 0, long microseconds = 0)",
    "static TimeSpan FromMicroseconds(long microseconds)",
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
    "double TotalMicroseconds { get; }": "{self} / timedelta(microseconds=1)",
    "double TotalNanoseconds { get; }": "{self} / timedelta(microseconds=1) * 1000",
    "double Divide(TimeSpan ts)": "{self} / {ts}",
    "TimeSpan Add(TimeSpan ts)": "{self} + {ts}",
    "TimeSpan Subtract(TimeSpan ts)": "{self} - {ts}",
    "TimeSpan Multiply(double factor)": "{self} * {factor}",
    "TimeSpan Negate()": "-{self}",
    "TimeSpan Duration()": "abs({self})",
    "static int Compare(TimeSpan t1, TimeSpan t2)": "({t1} > {t2}) - ({t1} < {t2})",
    "static TimeSpan operator -(TimeSpan t)": "-{t}",
    "static TimeSpan operator +(TimeSpan a, TimeSpan b)": "{a} + {b}",
    "static TimeSpan operator -(TimeSpan a, TimeSpan b)": "{a} - {b}",
    "static TimeSpan operator *(TimeSpan a, double b)": "{a} * {b}",
    "static TimeSpan operator *(double a, TimeSpan b)": "{a} * {b}",
    "static double operator /(TimeSpan a, TimeSpan b)": "{a} / {b}",
}.items():
    span.add(signature, python)


@span.rule(
    "TimeSpan Divide(double divisor)", "static TimeSpan operator /(TimeSpan a, double divisor)"
)
def _divide(call: LibraryCall) -> str:
    divisor = call.arguments["divisor"].constant
    if not divisor or 1000 % divisor:
        _warn_of_lost_digit(call)
    return "{self} / {divisor}" if "self" in call else "{a} / {divisor}"


stopwatch = LibraryType("class System.Diagnostics.Stopwatch", "Stopwatch")
stopwatch.add("static Stopwatch StartNew()", "Stopwatch(is_running=True)", changes="world")
stopwatch.add("static long GetTimestamp()", "perf_counter_ns()", changes="world")
stopwatch.add(
    "static TimeSpan GetElapsedTime(long startingTimestamp)",
    "start = {startingTimestamp}\ntimedelta(microseconds=(perf_counter_ns() - start) // 1000)",
    changes="world",
)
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
