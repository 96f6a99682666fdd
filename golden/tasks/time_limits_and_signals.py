import asyncio
import threading
from time import sleep

from unsharp_support import (
    Cancellation,
    Task,
    TaskCanceledError,
    delay,
    eager,
    finished_task,
    int32,
    run_task,
    run_with_deep_stack,
    safe_print,
    start_task,
    thread_id,
    when_all,
    when_each,
)


async def main() -> None:
    async def fetch(name: str, milliseconds: int) -> str:
        await delay(milliseconds / 1000)
        return name

    safe_print(
        await start_task(fetch("quick", 1)).within(
            30, TimeoutError("The operation has timed out.")
        )
    )
    try:
        await Task().within(0.02, TimeoutError("The operation has timed out."))
    except TimeoutError as error:
        safe_print(error)

    fetches = [start_task(fetch("slow", 400)), finished_task("ready")]
    async for finished in when_each(fetches):
        safe_print(await finished)

    started = Task()
    safe_print(started.finishes_within(0.005))
    started.set_result(None)
    safe_print(f"{started.done()} {started.finish()}")

    failed = Task()
    failed.finish(
        errors=[
            RuntimeError(
                "Operation is not valid due to the current state of the object."
            )
        ]
    )
    dropped = Task()
    dropped.finish(errors=[TaskCanceledError("A task was canceled.")])
    unanswered: Task[int] = Task()
    unanswered.finish(errors=[TaskCanceledError("A task was canceled.")])
    safe_print(f"{failed.status} {dropped.status} {unanswered.status}")

    outer = Cancellation()
    tokens = [outer, Cancellation()]
    linked = Cancellation()
    for token in tokens:
        token.register(linked.cancel)
    safe_print(await run_task(lambda: start_task(fetch("in time", 1)), linked))
    outer.cancel()
    safe_print(linked.is_requested)

    answer = finished_task(42)
    safe_print(f"{answer.done()} {answer.result()}")

    total = 0
    gate = threading.Semaphore(1)

    async def body(number: int, _: Cancellation) -> None:
        nonlocal total
        await (finished_task() if gate.acquire(False) else run_task(gate.acquire))
        total = int32(total + number)
        gate.release()

    body_func = eager(body)
    await when_all([body_func(item, Cancellation()) for item in [1, 2, 3]])
    sleep(0)
    signal = threading.Event()
    signal.set()
    safe_print(f"{total} {signal.is_set()} {thread_id(threading.current_thread()) > 0}")


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
