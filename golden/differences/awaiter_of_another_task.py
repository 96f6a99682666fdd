# A type can be awaited if its GetAwaiter gives that of a task.

import asyncio
from datetime import timedelta
from typing import Any

from unsharp_support import Task, delay, finished_task, run_with_deep_stack


class Later:
    def __init__(self, n: int) -> None:
        self._n = n

    def get_awaiter(self) -> Task[int]:
        return finished_task(self._n)


def get_awaiter(t: timedelta) -> Task[Any]:
    return delay(t.total_seconds())


async def main() -> None:
    print(await Later(3).get_awaiter())
    await get_awaiter(timedelta(milliseconds=1))


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
