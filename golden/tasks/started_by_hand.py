import threading
from datetime import timedelta
from time import sleep

from unsharp_support import (
    ArgumentThread,
    Cancellation,
    Countdown,
    Int64,
    OpenEnum,
    TaskCanceledError,
    TaskStatus,
    WorkTask,
    acquire_within,
    checked_cast,
    current_task_id,
    finished_task,
    first_finished,
    flags_text,
    int32,
    monitor_of,
    run_with_deep_stack,
    safe_print,
    thread_id,
    thread_name,
    to_text,
    unbox,
    when_all,
    when_any,
)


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


def main() -> None:
    def show(*values: object) -> None:
        safe_print(" ".join(map(to_text, values)))

    none = Cancellation()
    moment = timedelta(milliseconds=5)

    cold = WorkTask(lambda: show("ran", current_task_id() is not None))
    show(cold.status, cold.id, current_task_id() is None)
    cold.start()
    cold.wait()
    total = WorkTask(lambda state: int32(unbox(state, int) + 1), 41)
    total.start(is_synchronous=True)
    show(total.wait(), total.state, total.status == TaskStatus.CREATED)
    others = [
        WorkTask(lambda: None, token=none),
        WorkTask(lambda _: None, 1),
        WorkTask(lambda _: None, 1, token=none),
        WorkTask(lambda: 1),
        WorkTask(lambda: 1, token=none),
        WorkTask(lambda _: 1, 1, token=none),
    ]
    show(when_all(others).finishes_within(0.005), first_finished(others, 0.005))
    for task in others:
        task.start()
    show(
        when_all(others).finishes_within(30),
        first_finished(others, moment.total_seconds()),
    )
    when_all(
        [
            WorkTask(lambda: None, token=none).start(),
            WorkTask(lambda _: None, 1).start(),
            WorkTask(lambda _: None, 1, token=none).start(),
            WorkTask(lambda: 1, token=none).start(),
            WorkTask(lambda _: 1, 1, token=none).start(),
        ]
    ).wait()
    show(WorkTask(lambda state: f"{to_text(state)}!", "hi").start().wait())

    skipped = cold.continue_with(
        lambda _: show("failed"), TaskContinuationOptions.ONLY_ON_FAULTED
    )
    tasks = [skipped]
    tasks.index(when_any(tasks).result())
    show(
        skipped.status,
        cold.continue_with(lambda _: 2, TaskContinuationOptions.NOT_ON_FAULTED).wait(),
    )
    total.continue_with(
        lambda done: show(done.wait()),
        TaskContinuationOptions.ONLY_ON_RAN_TO_COMPLETION,
    ).wait()
    show(
        total.continue_with(
            lambda done: int32(done.wait() + 1), TaskContinuationOptions.NONE
        ).wait()
    )
    state = "a"
    cold.continue_with(lambda done: show(state)).wait()
    state_object = "b"
    total.continue_with(lambda done: show(done.wait(), state_object)).wait()
    other_state = "c"
    next_state = "d"
    show(
        cold.continue_with(lambda done: other_state).wait(),
        total.continue_with(lambda done: next_state).wait(),
    )
    source = Cancellation()
    source.cancel()
    show(
        finished_task(errors=[TaskCanceledError("A task was canceled.")]).status
        is TaskStatus.CANCELED,
        finished_task(errors=[TaskCanceledError("A task was canceled.")]).status,
    )
    show(TaskStatus.WAITING_TO_RUN, TaskStatus.RUNNING)

    gate = object()
    is_taken = monitor_of(gate).acquire()

    def start(name: object) -> None:
        first = monitor_of(gate).acquire(False)
        second = acquire_within(monitor_of(gate), 0.005)
        timeout = moment.total_seconds()
        third = acquire_within(monitor_of(gate), timeout if timeout >= 0 else None)
        value = acquire_within(monitor_of(gate), 0.005)
        timeout = moment.total_seconds()
        show(
            name,
            first,
            second,
            third,
            value,
            acquire_within(monitor_of(gate), timeout if timeout >= 0 else None),
        )

    thread = ArgumentThread(start)
    thread.start("worker")
    thread.join(None)
    value = not thread.is_alive()
    thread.join(0.005)
    show(value, not thread.is_alive(), thread_name(thread) is None, is_taken)
    value = monitor_of(gate).wait(0.005)
    timeout = moment.total_seconds()
    show(
        value,
        monitor_of(gate).wait(timeout if timeout >= 0 else None),
        thread_id(threading.current_thread()),
    )
    monitor_of(gate).release()
    sleep(0)
    ticks = 3
    semaphore_slim = threading.Semaphore(1)
    previous = semaphore_slim._value
    semaphore_slim.release(2)
    show(Int64(ticks), previous)

    slim = threading.Event()
    manual = threading.Event()
    manual.set()
    auto = threading.Semaphore(int(True))
    mutex = threading.RLock()
    value = slim.wait(0.005)
    timeout = moment.total_seconds()
    value_object = slim.wait(timeout if timeout >= 0 else None)
    other_value = manual.wait(0.005)
    timeout = moment.total_seconds()
    show(
        value, value_object, other_value, manual.wait(timeout if timeout >= 0 else None)
    )
    value = auto.acquire(timeout=0.005)
    auto.acquire(False)
    timeout = moment.total_seconds()
    value_object = auto.acquire(timeout=timeout if timeout >= 0 else None)
    other_value = acquire_within(mutex, 0.005)
    timeout = moment.total_seconds()
    show(
        value,
        True,
        value_object,
        other_value,
        acquire_within(mutex, timeout if timeout >= 0 else None),
    )

    countdown = Countdown(1)
    countdown.change(1)
    countdown.change(2)
    value = countdown.change(-2)
    value_object = countdown.change(-1)
    other_value = countdown.wait(0.005)
    timeout = moment.total_seconds()
    show(
        value,
        value_object,
        other_value,
        countdown.wait(timeout if timeout >= 0 else None),
    )
    threading.Thread(
        target=lambda state: checked_cast(state, Countdown).change(-1),
        args=[countdown],
        daemon=True,
    ).start()
    countdown.wait()
    show(countdown.count == 0, countdown.initial_count)
    countdown.reset(3)
    countdown.reset(countdown.initial_count)
    show(countdown.count)


if __name__ == "__main__":
    run_with_deep_stack(main)
