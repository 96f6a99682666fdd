import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from unsharp_support import (
    delay,
    eager,
    run_with_deep_stack,
    safe_print,
    start_task,
    when_all,
)

T = TypeVar("T")


@dataclass(frozen=True)
class Quote:
    shop: str
    price: Decimal

    def __str__(self) -> str:
        return f"Quote {{ Shop = {self.shop}, Price = {self.price} }}"


class Shop:
    def __init__(self, name: str, price: Decimal, failures: int = 0) -> None:
        self._name = name
        self._price = price
        self._failures = failures
        self._attempts = 0

    @property
    def name(self) -> str:
        return self._name

    async def get_quote_async(self) -> Quote:
        await delay(0.01)
        self._attempts += 1
        if self._attempts <= self._failures:
            raise TimeoutError(
                f"{self._name} did not answer (attempt {self._attempts})"
            )
        return Quote(self._name, self._price)


async def retry_async(action: Callable[[], Awaitable[T]], max_attempts: int = 3) -> T:
    attempt = 1
    while True:
        try:
            return await action()
        except TimeoutError as ex:
            if attempt >= max_attempts:
                raise
            safe_print(f"{ex}, retrying")
            await delay(5 * attempt / 1000)
        attempt += 1


async def main() -> None:
    # Start all lookups at once; the results keep the order of the tasks.
    shops = [
        Shop("Alpha", Decimal("24.99")),
        Shop("Bravo", Decimal("21.50")),
        Shop("Delta", Decimal(23)),
    ]
    quotes = await when_all(start_task(shop.get_quote_async()) for shop in shops)

    for quote in quotes:
        safe_print(quote)
    safe_print("Cheapest: " + min(quotes, key=lambda q: q.price, default=None).shop)

    flaky = Shop("Echo", Decimal("19.95"), failures=2)
    safe_print(await retry_async(eager(flaky.get_quote_async)))

    try:
        closed = Shop("Foxtrot", Decimal(1), failures=9)
        await retry_async(lambda: start_task(closed.get_quote_async()), max_attempts=2)
    except TimeoutError as ex:
        safe_print(f"Giving up: {ex}")


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
