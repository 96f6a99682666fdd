from collections.abc import AsyncIterable

from unsharp_support import (
    AggregateError,
    Cancellation,
    OperationCanceledError,
    TaskStatus,
    delay,
    error_message,
    finished_task,
    run_task,
    run_with_deep_stack,
    safe_print,
    start_task,
    when_all,
    when_any,
)


async def measure(word: str, delay_value: int) -> int:
    await delay(delay_value / 1000)
    if word == "":
        raise RuntimeError("nothing to measure")
    return len(word)


async def countdown(from_: int) -> AsyncIterable[int]:
    for n in range(from_, 0, -1):
        await delay(0.001)
        yield n


async def run() -> None:
    lengths = await when_all(
        [
            start_task(measure("slowest", 30)),
            start_task(measure("quick", 1)),
            finished_task(0),
        ]
    )
    safe_print(" ".join(map(str, lengths)))
    safe_print(await run_task(lambda: sum(range(1, 101))))

    cancellation = Cancellation()
    timeout = delay(-0.001, cancellation)
    work = start_task(measure("winner", 1))
    safe_print(await when_any([timeout, work]) is work)

    cancellation.cancel()
    try:
        await timeout
    except OperationCanceledError as e:
        safe_print(f"{e} {timeout.status is TaskStatus.CANCELED}")

    async for n in countdown(3):
        safe_print(f"tick {n}")


def main() -> None:
    start_task(run()).result()
    safe_print(start_task(measure("blocking", 1)).wait())
    try:
        start_task(measure("", 1)).wait()
    except AggregateError as e:
        safe_print(e)
        safe_print(f"{len(e.inner_exceptions)} {error_message(e.__cause__)}")


if __name__ == "__main__":
    run_with_deep_stack(main)
