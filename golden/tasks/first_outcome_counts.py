import asyncio
import threading

from unsharp_support import (
    Task,
    TaskCanceledError,
    finished_task,
    run_task,
    run_with_deep_stack,
)


async def main() -> None:
    answer: Task[int] = Task()
    print(
        f"{answer.finish(errors=[TimeoutError('The operation has timed out.')])} "
        f"{answer.finish(errors=[TaskCanceledError('A task was canceled.')])} "
        f"{answer.status}"
    )
    signal = Task()
    print(
        f"{signal.finish(errors=[TaskCanceledError('A task was canceled.')])} "
        f"{signal.finish(errors=[TimeoutError('The operation has timed out.')])} "
        f"{signal.status}"
    )

    gate = threading.Semaphore(2)
    await (finished_task() if gate.acquire(False) else run_task(gate.acquire))
    print(gate._value)


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
