import asyncio
from collections.abc import AsyncIterable

from unsharp_support import run_with_deep_stack, safe_print


async def fetch_async(name: str) -> int:
    await asyncio.sleep(0.005)
    await asyncio.sleep(0.001)
    return len(name)


async def count_async(limit: int) -> AsyncIterable[int]:
    for i in range(1, limit + 1):
        await asyncio.sleep(0)
        yield i


async def main() -> None:
    safe_print(await fetch_async("report"))
    async for number in count_async(3):
        safe_print(number)
    safe_print(await asyncio.to_thread(lambda: 6 * 7))

    async def action() -> int:
        return await fetch_async("abc")

    safe_print(await action())
    await asyncio.to_thread(lambda: safe_print("on another thread"))

    async def action_func() -> None:
        await asyncio.sleep(0.001)
        safe_print("done")

    await action_func()


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
