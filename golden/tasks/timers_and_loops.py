import asyncio
import gc
import os
import sys
import threading
from datetime import datetime, timedelta
from functools import partial
from types import SimpleNamespace

from unsharp_support import (
    Cancellation,
    DayOfWeek,
    EventTimer,
    Lazy,
    LazySequence,
    LoopState,
    OpenEnum,
    OperationCanceledError,
    PerThread,
    ReadWriteLock,
    RepeatingTimer,
    SortedSequence,
    Task,
    TaskStatus,
    Ticker,
    add_handler,
    checked_cast,
    checked_int32,
    checked_sum,
    delay,
    eager,
    enum_values,
    finished_task,
    flags_text,
    fold_loop,
    for_each_async,
    int32,
    int64,
    interlock,
    monitor_of,
    rem,
    run_loop,
    run_task,
    run_with_deep_stack,
    safe_print,
    to_text,
    unbox,
    when_all,
    when_any,
    when_each,
)


class TaskCreationOptions(OpenEnum):
    NONE = 0
    PREFER_FAIRNESS = 1
    LONG_RUNNING = 2
    ATTACHED_TO_PARENT = 4
    DENY_CHILD_ATTACH = 8
    HIDE_SCHEDULER = 16
    RUN_CONTINUATIONS_ASYNCHRONOUSLY = 64

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


class TaskContinuationOptions(OpenEnum):
    NONE = 0
    PREFER_FAIRNESS = 1
    LONG_RUNNING = 2
    ATTACHED_TO_PARENT = 4
    DENY_CHILD_ATTACH = 8
    HIDE_SCHEDULER = 16
    LAZY_CANCELLATION = 32
    RUN_CONTINUATIONS_ASYNCHRONOUSLY = 64
    NOT_ON_RAN_TO_COMPLETION = 65536
    NOT_ON_FAULTED = 131072
    ONLY_ON_CANCELED = 196608
    NOT_ON_CANCELED = 262144
    ONLY_ON_FAULTED = 327680
    ONLY_ON_RAN_TO_COMPLETION = 393216
    EXECUTE_SYNCHRONOUSLY = 524288

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


class PlatformID(OpenEnum):
    Win32S = 0
    Win32Windows = 1
    Win32NT = 2
    WinCE = 3
    Unix = 4
    Xbox = 5
    MacOSX = 6
    Other = 7

    def __str__(self) -> str:
        return self.name


async def main() -> None:
    def show(*values: object) -> None:
        safe_print(" ".join(map(to_text, values)))

    options = SimpleNamespace(max_degree_of_parallelism=-1)
    options.max_degree_of_parallelism = 1
    items = [1, 2, 3, 4]

    total = 0

    def body(n: int) -> None:
        nonlocal total
        with interlock:
            total = int64(total + n)

    for index in range(1, 5):
        body(index)

    def body_action(n: int) -> None:
        nonlocal total
        with interlock:
            total = int64(total + n)

    for index in range(1, 5):
        body_action(index)

    def finish(sum_: int) -> None:
        nonlocal total
        with interlock:
            total = int64(total + sum_)

    fold_loop(range(1, 5), lambda: 0, lambda n, _, total: int32(total + n), finish)

    def finish_action(sum_: int) -> None:
        nonlocal total
        with interlock:
            total = int64(total + sum_)

    fold_loop(
        range(1, 5), lambda: 0, lambda n, _, total: int32(total + n), finish_action
    )

    def other_finish(sum_: int) -> None:
        nonlocal total
        with interlock:
            total = int64(total + sum_)

    fold_loop(items, lambda: 0, lambda n, _, total: int32(total + n), other_finish)

    def next_finish(sum_: int) -> None:
        nonlocal total
        with interlock:
            total = int64(total + sum_)

    fold_loop(items, lambda: 0, lambda n, _, total: int32(total + n), next_finish)

    async def body_value(n: int, _: Cancellation) -> None:
        nonlocal total
        await delay(0.001)
        total = int64(total + n)

    await for_each_async(items, eager(body_value), options.max_degree_of_parallelism)

    def other_body(n: int, state: LoopState) -> None:
        if n >= 5:
            state.broken_at = state.iteration

    broken = run_loop(range(2, 9), other_body)

    def next_body(_: int, state: LoopState) -> None:
        state.is_stopped = True

    stopped = run_loop(items, next_body)
    for _ in range(1):
        pass
    show(
        total,
        broken and broken.broken_at,
        stopped is None or stopped.is_completed,
        None is None or None.is_completed,
    )
    run_loop(range(1), lambda _, state: show(state.is_stopped))
    run_loop(items[:1], lambda _, state: show(state.is_stopped))

    source_items = items
    query = LazySequence(lambda: (n for n in source_items if n > 1))
    ordered = SortedSequence(query, lambda n: rem(n, 2)).then_by(lambda n: -n)
    show(sum(1 for _ in query), checked_sum(query), ",".join(map(str, ordered)))
    squares = [n * n for n in items]
    for n in [n for n in squares if n == 9]:
        show(n)
    show(checked_int32(sum(squares)))

    fired = threading.Semaphore(0)
    timer = RepeatingTimer(
        partial(
            lambda state: checked_cast(state, threading.Semaphore).release(), fired
        ),
        0,
        -0.001,
    )
    fired.acquire()
    timer.change(0.001, 0.001)
    fired.acquire()
    fired.acquire()
    show(timer.change(-0.001, timedelta().total_seconds()))
    timer.change(-1, -1)
    resource = RepeatingTimer(
        partial(lambda _: show("never"), None),
        timedelta(hours=1).total_seconds(),
        timedelta().total_seconds(),
    )
    try:
        pass
    finally:
        resource.change(-1, -1)
    ticker = Ticker(0.002)
    show(await ticker.next_tick(Cancellation()))
    ticker.stop()
    show(await ticker.next_tick(Cancellation()))

    bell = EventTimer()
    bell.milliseconds = 1.0
    bell.repeats = False

    def on_elapsed(_: object, tick: datetime) -> None:
        show(tick.year > 2000)
        fired.release()

    bell.elapsed = add_handler(bell.elapsed, on_elapsed)
    bell.is_running = True
    fired.acquire()
    show(bell.is_running, EventTimer(5.0).milliseconds)
    bell.is_running = False
    bell.is_running = False
    bell.is_running = False

    own: PerThread[int] = PerThread(lambda: 5)
    show("value" in vars(own), PerThread(lambda: 0).value)
    own.value = int32(own.value + 1)
    TaskCreationOptions.LONG_RUNNING
    show(own.value, run_task(lambda: own.value).wait())
    shared = ReadWriteLock()
    shared.acquire(is_alone=False)
    shared.release()
    shared.acquire(is_alone=True)
    shared.acquire(is_alone=True)
    shared.release()
    shared.release()
    gate = object()
    monitor_of(gate).acquire()
    show(monitor_of(gate).acquire(False))
    monitor_of(gate).release()

    source = Cancellation()
    seven = finished_task(7)
    plain = seven
    never = Task().unless_canceled(source)
    show(await seven.unless_canceled(source))
    source.cancel()
    try:
        await never
    except OperationCanceledError:
        show("canceled")
    always = TaskContinuationOptions.NONE
    state = 1
    await plain.continue_with(lambda done: show(state), always)
    state_object = 2
    await seven.continue_with(lambda done: show(state_object), always)
    other_state = 3
    next_state = 4
    show(
        await plain.continue_with(lambda done: other_state, always),
        await seven.continue_with(lambda done: next_state, always),
    )
    await plain.continue_with(lambda _: show(5)).continue_with(lambda _: show(6))
    async for done in when_each([plain]):
        show(done.done())
    async for done in when_each([plain]):
        show(done.done())
    everything = [plain]
    await when_all(everything).continue_with(lambda done: show(len(everything)))
    await when_any([plain]).continue_with(lambda done: show(done.result() is plain))
    gc.collect()
    show(
        (
            PlatformID(SimpleNamespace(platform=2 if os.name == "nt" else 4).platform)
            == PlatformID.Win32NT
        )
        == (sys.platform == "win32")
    )
    wrapped = plain
    valued = finished_task(8)
    show(
        wrapped.done(),
        wrapped.status is TaskStatus.RAN_TO_COMPLETION,
        valued.status is TaskStatus.RAN_TO_COMPLETION,
    )
    await wrapped
    show(await valued, Lazy(lambda: 0).value)
    # TODO: 'Exception.HelpLink' has no translation
    # new Exception { HelpLink = "here" }.HelpLink
    exception = Exception("Exception of type 'System.Exception' was thrown.")
    exception.help_link = "here"
    show(
        exception.help_link,
        ",".join(
            str(unbox(item, int))
            for item in [member.value for member in enum_values(DayOfWeek)]
        ),
    )


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
