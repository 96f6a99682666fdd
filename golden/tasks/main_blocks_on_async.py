import asyncio

from unsharp_support import checked_int32, int32, run_with_deep_stack


async def get(n: int) -> int:
    print(f"get {n}")
    await asyncio.sleep(0.001)
    return int32(n * 2)


async def main_async() -> None:
    items: list[int] = []
    for n in [1, 2]:
        items.append(await get(n))
    print(f"{checked_int32(sum(items))} {int32(await get(5) + await get(6))}")
    x = 1
    x = int32(x + await get(x))
    print(x)
    f = get
    print(await f(3))


def main() -> None:
    asyncio.run(main_async())
    print(asyncio.run(get(4)))


if __name__ == "__main__":
    run_with_deep_stack(main)
