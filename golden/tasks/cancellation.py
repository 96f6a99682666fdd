import asyncio
from typing import Any

from unsharp_support import (
    Cancellation,
    OperationCanceledError,
    Task,
    TaskStatus,
    delay,
    run_task,
    run_with_deep_stack,
    safe_print,
    start_task,
)


async def work_async(token: Cancellation = Cancellation()) -> None:
    token.raise_if_requested()
    await delay(0.001, token)
    safe_print("worked")


async def report(task: Task[Any]) -> None:
    try:
        await task
        safe_print("finished")
    except OperationCanceledError as e:
        safe_print(f"{e} {task.status is TaskStatus.CANCELED}")


async def main() -> None:
    await work_async()
    source = Cancellation()
    source.register(lambda: safe_print("told"))
    source.cancel()
    safe_print(f"{source.is_requested} {source.is_requested}")
    await report(start_task(work_async(source)))
    await report(run_task(lambda: safe_print("never"), source))
    await report(run_task(lambda: 1, Cancellation()))
    await report(run_task(lambda: start_task(work_async()), Cancellation()))

    await report(delay(30, Cancellation(0.005)))
    await report(delay(-0.001, Cancellation(0.005)))
    late = Cancellation()
    late.cancel_after(30)
    late.cancel_after(0.005)
    await report(delay(30, late))


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
