"""`TimeSpan`, which is a `timedelta`, and `Stopwatch`."""

from __future__ import annotations

from fractions import Fraction

from unsharp.core import nodes as core
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.library.numbers import refusals
from unsharp.library.time.tables import span
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import is_integer

TICKS_PER = {
    "Day": 864 * 10**9,
    "Hour": 36 * 10**9,
    "Minute": 6 * 10**8,
    "Second": 10**7,
    "Millisecond": 10**4,
    "Microsecond": 10,
}
UNITS = tuple(f"{unit}s" for unit in TICKS_PER)


def _unpromoted(given: bound.Expr) -> bound.Expr:
    is_promoted = isinstance(given, bound.Convert) and is_integer(given.operand.type)
    return given.operand if isinstance(given, bound.Convert) and is_promoted else given


def amount(call: LibraryCall, name: str) -> core.Expr:
    """A whole number stays one, since `timedelta` takes both kinds."""
    return call.ctx.value(_unpromoted(call.arguments[name]))


def most_ticks(call: LibraryCall, name: str, unit: str) -> int | None:
    """The size of an amount. None if it may not be whole microseconds, which `timedelta` rounds."""
    given, size = _unpromoted(call.arguments[name]), TICKS_PER[unit.title()[:-1]]
    if is_integer(given.type):
        return intervals.magnitude(call.ctx.fact(Ranges).of(given)) * size
    if given.constant is None or not abs(given.constant) < 2**63:
        return None
    ticks = abs(Fraction(given.constant)) * size
    return None if ticks % 10 else int(ticks)


def _made(call: LibraryCall, units: dict[str, str]) -> str:
    """`units` has the unit of each argument."""
    given = {name: unit for name, unit in units.items() if call.constant(name) != 0}
    sizes = [most_ticks(call, name, unit) for name, unit in given.items()]
    is_plain = None not in sizes and (
        sum(filter(None, sizes)) < 2**63
        or not refusals.is_told_apart(call, "Overflow")
        and not call.ctx.options.exact
    )
    is_whole = all(is_integer(call.arguments[name].type) for name in given)
    for name in given if is_plain or is_whole else ():
        call.bind(name, amount(call, name))
    amounts = ", ".join(f"{unit}={{{name}}}" for name, unit in given.items())
    return f"timedelta({amounts})" if is_plain else f"span_of({amounts})"


@span.rule(
    *(
        f"TimeSpan({', '.join(f'int {unit.lower()}' for unit in units)})"
        for units in (UNITS[1:4], UNITS[:4], UNITS[:5], UNITS)
    ),
    "static TimeSpan FromDays(int days)",
    "static TimeSpan FromHours(int hours)",
    *(f"static TimeSpan From{unit}(long {unit.lower()})" for unit in UNITS[2:]),
    "static TimeSpan FromDays(int days, int hours = 0, long minutes = 0, long seconds = 0,"
    " long milliseconds = 0, long microseconds = 0)",
    "static TimeSpan FromHours(int hours, long minutes = 0, long seconds = 0,"
    " long milliseconds = 0, long microseconds = 0)",
    "static TimeSpan FromMinutes(long minutes, long seconds = 0, long milliseconds = 0,"
    " long microseconds = 0)",
    "static TimeSpan FromSeconds(long seconds, long milliseconds = 0, long microseconds = 0)",
    "static TimeSpan FromMilliseconds(long milliseconds, long microseconds)",
)
def _new(call: LibraryCall) -> str:
    return _made(call, {unit: unit for unit in call.arguments})


@span.rule(*(f"static TimeSpan From{unit}(double value)" for unit in UNITS))
def _from_amount(call: LibraryCall) -> str:
    return _made(call, {"value": call.member.name.removeprefix("From").lower()})


span.add("static readonly TimeSpan Zero", "timedelta()")
span.add("static readonly TimeSpan MaxValue", "MAX_SPAN")
span.add("static readonly TimeSpan MinValue", "MIN_SPAN")
span.add("const long NanosecondsPerTick = 100", "100")
for unit, ticks in TICKS_PER.items():
    span.add(f"const long TicksPer{unit} = {ticks}", f"{ticks:_}")
    for part, size in TICKS_PER.items():
        if size < ticks:
            kind = "int" if part == "Hour" else "long"
            span.add(f"const {kind} {part}sPer{unit} = {ticks // size}", f"{ticks // size:_}")
for unit in UNITS:
    total = f"{{self}} / timedelta({unit.lower()}=1)"
    span.add(
        f"double Total{unit} {{ get; }}", "{self}.total_seconds()" if unit == "Seconds" else total
    )
for unit in *UNITS, "Nanoseconds":
    span.add(f"int {unit} {{ get; }}", f"span_parts({{self}}).{unit.lower()}")
for signature, python in {
    "TimeSpan(long ticks)": "span_from_ticks({ticks})",
    "static TimeSpan FromTicks(long value)": "span_from_ticks({value})",
    "long Ticks { get; }": "ticks_of({self})",
    "double TotalNanoseconds { get; }": "ticks_of({self}) * 100.0",
    "double Divide(TimeSpan ts)": "divide_span({self}, {ts})",
    "TimeSpan Divide(double divisor)": "divide_span({self}, {divisor})",
    "TimeSpan Multiply(double factor)": "span_times({self}, {factor})",
    "TimeSpan Negate()": "-{self}",
    "TimeSpan Duration()": "abs({self})",
    "static TimeSpan operator -(TimeSpan t)": "-{t}",
    "static TimeSpan operator +(TimeSpan t)": "{t}",
    "static TimeSpan operator *(TimeSpan a, double b)": "span_times({a}, {b})",
    "static TimeSpan operator *(double a, TimeSpan b)": "span_times({b}, {a})",
    "static TimeSpan operator /(TimeSpan a, double b)": "divide_span({a}, {b})",
    "static double operator /(TimeSpan a, TimeSpan b)": "divide_span({a}, {b})",
}.items():
    span.add(signature, python)


@span.rule(
    "TimeSpan Add(TimeSpan b)",
    "TimeSpan Subtract(TimeSpan b)",
    "static TimeSpan operator +(TimeSpan a, TimeSpan b)",
    "static TimeSpan operator -(TimeSpan a, TimeSpan b)",
)
def _sum(call: LibraryCall) -> str:
    """A sum with `MaxValue` checks itself. Any other must pass 29,000 years to overflow."""
    operator = "+" if "Add" in call.member.name else "-"
    total = f"{'{self}' if 'self' in call else '{a}'} {operator} {{b}}"
    return f"checked_span({total})" if refusals.is_told_apart(call, "Overflow") else total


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
