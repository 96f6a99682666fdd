import asyncio

from unsharp_support import (
    Channel,
    int64,
    interlock,
    run_task,
    run_with_deep_stack,
    safe_print,
)


async def main() -> None:
    squares: Channel[int] = Channel(2)

    async def action() -> None:
        for i in range(6):
            await squares.write(i * i)
        squares.close()

    producer = run_task(action)
    async for square in squares:
        safe_print(square)
    await producer
    await squares.completion

    words: Channel[str] = Channel()
    for word in ["one", "two", "three"]:
        words.try_write(word)
    safe_print(f"{words.close()} {words.try_write('late')} {len(words.items)}")
    safe_print(await words.read())
    while await words.wait_to_read():
        while True:
            found, word = words.try_read(None)
            if not found:
                break
            safe_print(word)

    jobs = Channel(2)
    total = 0

    def other_action() -> None:
        nonlocal total
        for job in jobs.consume():
            with interlock:
                total = int64(total + job)

    consumer = run_task(other_action)
    for i in range(1, 101):
        jobs.write(i).result()
    jobs.close()
    consumer.wait()
    safe_print(f"{total} {jobs.is_closed} {jobs.completion.done()}")

    spare: Channel[int] = Channel()
    spare.try_write(7)
    value = len(spare.items)
    other_value = spare.read().result()
    found, none = spare.try_read(0)
    safe_print(f"{value} {other_value} {found} {none}")


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
