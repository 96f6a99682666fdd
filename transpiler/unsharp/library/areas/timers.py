"""Timers, values for each thread, and the lock for readers and writers."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.library.collections import operands
from unsharp.library.threads import seconds
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType

_WORLD = "world"

timer = LibraryType("sealed class System.Threading.Timer", "RepeatingTimer")
timer.add("void Dispose()", "{self}.change(-1, -1)", changes=_WORLD)


@timer.rule(
    *(
        f"{head}{type_} dueTime, {type_} period)"
        for head in ("Timer(TimerCallback callback, object? state, ", "bool Change(")
        for type_ in ("int", "TimeSpan")
    ),
    changes=_WORLD,
)
def _schedule(call: LibraryCall) -> core.Expr:
    times = {name: seconds(call, name) for name in ("dueTime", "period")}
    if "self" in call:
        return call.fill("{self}.change({dueTime}, {period})", **times)
    return call.fill("RepeatingTimer(partial({callback}, {state}), {dueTime}, {period})", **times)


ticker = LibraryType("sealed class System.Threading.PeriodicTimer", "Ticker")
ticker.add(
    "PeriodicTimer(TimeSpan period)",
    lambda call: call.fill("Ticker({period})", period=seconds(call, "period")),
    changes=_WORLD,
)
ticker.add(
    "ValueTask<bool> WaitForNextTickAsync(CancellationToken cancellationToken = default)",
    "{self}.next_tick({cancellationToken})",
    changes=_WORLD,
)
ticker.add("void Dispose()", "{self}.stop()", changes=_WORLD)

local = LibraryType("class System.Threading.ThreadLocal<T>", "PerThread", "PerThread[{T}]")
local.add("ThreadLocal(Func<T> valueFactory)", "PerThread({valueFactory})")
local.add("T Value { get; set; }", "{self}.value", changes=_WORLD)
local.add("bool IsValueCreated { get; }", '"value" in vars({self})', changes=_WORLD)
local.add("void Dispose()", "pass")


@local.rule("ThreadLocal()")
def _with_default(call: LibraryCall) -> str:
    operands.bind_default(call, call.type_argument("T"))
    return "PerThread(lambda: {default})"


shared = LibraryType("class System.Threading.ReaderWriterLockSlim", "ReadWriteLock")
shared.add("ReaderWriterLockSlim()", "ReadWriteLock()")
shared.add("void Dispose()", "pass")
# A reader that may upgrade keeps the others out from the start, as it is allowed to later.
for _kind, _is_alone in (("Read", False), ("Write", True), ("UpgradeableRead", True)):
    shared.add(
        f"void Enter{_kind}Lock()", f"{{self}}.acquire(is_alone={_is_alone})", changes=_WORLD
    )
    shared.add(f"void Exit{_kind}Lock()", "{self}.release()", changes=_WORLD)

signal = LibraryType("class System.Timers.Timer", "EventTimer")
for _parameters in ("", "double interval"):
    signal.add(f"Timer({_parameters})", f"EventTimer({'{interval}' * bool(_parameters)})")
signal.add("event ElapsedEventHandler Elapsed", "{self}.elapsed")
for _declared, _name in (("bool Enabled", "is_running"), ("bool AutoReset", "repeats")):
    signal.add(f"{_declared} {{ get; set; }}", f"{{self}}.{_name}", changes=_WORLD)
signal.add("double Interval { get; set; }", "{self}.milliseconds", changes=_WORLD)
for _name in ("Start", "Stop", "Close", "Dispose"):
    signal.add(f"void {_name}()", f"{{self}}.is_running = {_name == 'Start'}", changes=_WORLD)
elapsed = LibraryType("sealed class System.Timers.ElapsedEventArgs", "datetime")
elapsed.add("DateTime SignalTime { get; }", "{self}")
