import asyncio

from unsharp_support import run_with_deep_stack


async def get(n: int) -> int:
    print(f"get {n}")
    await asyncio.sleep(0.001)
    return n * 2


async def main_async() -> None:
    items: list[int] = []
    for n in [1, 2]:
        items.append(await get(n))
    print(f"{sum(items)} {await get(5) + await get(6)}")
    x = 1
    x += await get(x)
    print(x)
    f = get
    print(await f(3))


def main() -> None:
    asyncio.run(main_async())
    print(asyncio.run(get(4)))


if __name__ == "__main__":
    run_with_deep_stack(main)
