import asyncio
import threading
from typing import Self

from unsharp_support import dispose, run_with_deep_stack


class Resource:
    def __init__(self, name: str) -> None:
        self._name = name

    def dispose(self) -> None:
        print(f"released {self._name}")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


class Connection:
    async def dispose_async(self) -> None:
        await asyncio.sleep(0.001)
        print("disconnected")

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *exc_info: object) -> None:
        await self.dispose_async()


async def main() -> None:
    gate = threading.RLock()
    with gate, gate:
        print("entered twice")
    resource = Resource("by hand")
    dispose(resource)
    connection = Connection()
    try:
        print("connected")
    finally:
        await connection.dispose_async()
    other = Connection()
    await other.dispose_async()
    with Resource("outer"), Resource("inner"):
        print("body")


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
