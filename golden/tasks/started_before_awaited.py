import asyncio

from unsharp_support import (
    AggregateError,
    InvalidOperationError,
    Task,
    TaskStatus,
    delay,
    error_message,
    finished_task,
    fire_and_forget,
    list_index,
    run_with_deep_stack,
    safe_print,
    start_task,
    when_all,
    when_any,
)


async def brew_async(drink: str, milliseconds: int) -> str:
    safe_print(f"start {drink}")
    await delay(milliseconds / 1000)
    return drink


async def fail_async(why: str) -> None:
    await delay(0.001)
    raise InvalidOperationError(why)


@fire_and_forget
async def announce(drink: Task[str]) -> None:
    safe_print(f"ready: {await drink}")


async def cached_async() -> int:
    return 4


async def main() -> None:
    tea = start_task(brew_async("tea", 400))
    coffee = start_task(brew_async("coffee", 10))
    safe_print(f"both started {tea.done()}")
    safe_print(await (await when_any([tea, coffee])))
    safe_print("+".join(await when_all([tea, coffee])))
    announce(tea)

    cups = [start_task(brew_async(name, 1)) for name in ["a", "b"]]
    safe_print("".join(await when_all(cups)))
    safe_print((await when_any(cups)).wait())

    chores = [finished_task(), delay(0.001)]
    await when_all(chores)
    await when_any(chores)
    await when_any([chores[list_index(chores, 0)], chores[list_index(chores, 1)]])
    when_all(chores).wait()
    when_all([tea, coffee]).wait()
    tasks = [delay(5), tea]
    safe_print(tasks.index(when_any(tasks).result()))
    safe_print(delay(5).finishes_within(0.001))

    both = when_all(
        [
            finished_task(errors=[Exception("one")]),
            finished_task(errors=[Exception("two")]),
        ]
    )
    try:
        await both
    except Exception as e:
        safe_print(
            f"{error_message(e)} {both.status is TaskStatus.FAULTED} "
            f"{len(both.failure.inner_exceptions)}"
        )
    try:
        start_task(fail_async("waited")).wait()
    except AggregateError as e:
        safe_print(e)
    try:
        start_task(fail_async("unwrapped")).result()
    except InvalidOperationError as e:
        safe_print(e)

    safe_print(start_task(brew_async("cocoa", 1)).result())
    safe_print(await finished_task(20).continue_with(lambda done: done.wait() + 1))
    await tea.continue_with(
        lambda done: safe_print(done.status is TaskStatus.RAN_TO_COMPLETION)
    )
    await chores[list_index(chores, 0)].continue_with(
        lambda done: safe_print(done.status is TaskStatus.CANCELED)
    )
    safe_print(await chores[list_index(chores, 0)].continue_with(lambda done: "next"))
    safe_print(await start_task(cached_async()) + finished_task(1).result())
    await finished_task()

    promise: Task[int] = Task()
    promise.set_result(9)
    safe_print(f"{promise.finish(1)} {await promise}")
    broken: Task[int] = Task()
    broken.finish(errors=[Exception("no")])
    safe_print(broken.status is TaskStatus.FAULTED)


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
