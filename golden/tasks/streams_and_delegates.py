import asyncio
import itertools
import sys
import threading
from abc import ABC, abstractmethod
from collections.abc import AsyncIterable, Awaitable, Callable
from contextlib import aclosing
from typing import Any, Self, TypeVar

from unsharp_support import (
    ArgumentError,
    Cancellation,
    OperationCanceledError,
    Task,
    TaskStatus,
    checked_int32,
    delay,
    eager,
    finished_task,
    run_task,
    run_with_deep_stack,
    safe_print,
    start_task,
    when_all,
    when_any,
)

T = TypeVar("T")


class IRepo(ABC):
    @abstractmethod
    def find_async(self, id_: int) -> Task[str | None]: ...


class Mem(IRepo):
    def find_async(self, id_: int) -> Task[str | None]:
        return finished_task("one" if id_ == 1 else None)


class Slow(IRepo):
    async def find_async(self, id_: int) -> str | None:
        await delay(0.005)
        return f"slow{id_}"


class Conn:
    async def dispose_async(self) -> None:
        await delay(0.001)
        safe_print("closed")

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *exc_info: object) -> None:
        await self.dispose_async()


async def retry(f: Callable[[], Awaitable[T]], n: int) -> T:
    i = 1
    while True:
        try:
            return await f()
        except TimeoutError:
            if i >= n:
                raise
            safe_print(f"retry {i}")
        i += 1


async def gen(ct: Cancellation = Cancellation()) -> AsyncIterable[int]:
    try:
        for i in itertools.count():
            await delay(0.001, ct)
            yield i
    finally:
        safe_print("gen done")


def pass_() -> Task[Any]:
    return start_task(work("pass", 1))


async def work(n: str, ms: int) -> None:
    safe_print(f"begin {n}")
    await delay(ms / 1000)
    safe_print(f"end {n}")


async def sync(x: int) -> int:
    if x < 0:
        raise ArgumentError("neg")
    return x


async def main() -> int:
    for r in [Mem(), Slow()]:
        safe_print(task if (task := await r.find_async(2)) is not None else "none")
    tries = 0

    async def f() -> int:
        nonlocal tries
        await delay(0.001)
        tries += 1
        if tries < 3:
            raise TimeoutError("The operation has timed out.")
        return tries

    safe_print(await retry(eager(f), 5))
    async with aclosing(gen()) as iterator:
        async for i in iterator:
            if i == 2:
                break
            safe_print(i)

    c = Conn()
    try:
        safe_print("using")
    finally:
        await start_task(c.dispose_async())
    await pass_()
    t = start_task(sync(-1))
    safe_print(f"{t.status is TaskStatus.FAULTED} {t.status}")
    try:
        await t
    except ArgumentError as e:
        safe_print(e)

    async def selector(i: int) -> int:
        await delay((120 - i * 40) / 1000)
        safe_print(f"t{i}")
        return i * i

    function = eager(selector)
    ts = (function(i) for i in range(1, 4))
    everything = await when_all(ts)
    safe_print(checked_int32(sum(everything)))
    pending = [start_task(sync(1)), start_task(sync(2))]
    while pending:
        done = await when_any(pending)
        if done in pending:
            pending.remove(done)
        safe_print(await done)

    sem = threading.Semaphore(1)

    async def selector_value(n: str) -> None:
        await (finished_task() if sem.acquire(False) else run_task(sem.acquire))
        try:
            await work(n, 5)
        finally:
            sem.release()

    other_function = eager(selector_value)
    await when_all(other_function(item) for item in ["a", "b"])
    slow = delay(2)
    w = start_task(work("w", 1))
    safe_print(await when_any([w, slow]) is w)
    cts = Cancellation()
    try:
        async for i in gen(ct=cts):
            if i == 1:
                cts.cancel()
    except OperationCanceledError:
        safe_print("cancelled")

    progress = 0

    def work_func() -> int:
        nonlocal progress
        previous_progress = progress
        progress += 1
        return previous_progress

    await run_task(work_func)
    a, b = await sync(1), await sync(2)
    safe_print(a + b + progress)
    return 3


if __name__ == "__main__":
    sys.exit(run_with_deep_stack(asyncio.run, main()))
