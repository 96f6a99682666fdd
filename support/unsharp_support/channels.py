"""A queue between producers and consumers, which either side can await or block on."""

import threading
from collections import deque
from collections.abc import AsyncIterator, Iterator
from typing import Any, Generic, TypeVar

from unsharp_support.errors import InvalidOperationError
from unsharp_support.tasks import Task, finished_task, start_task

__all__ = ["Channel"]

_Message = TypeVar("_Message")


class Channel(Generic[_Message]):
    """Both ends of a `Channel<T>`, and a `BlockingCollection<T>`."""

    def __init__(self, capacity: int | None = None) -> None:
        self.items: deque[_Message] = deque()
        self.is_closed = False
        self.completion: Task[None] = Task()
        self._capacity = capacity
        self._lock = threading.Lock()
        # It finishes at the next change, so whoever waits takes it before looking.
        self._changed: Task[None] = Task()

    def _announce(self) -> None:
        with self._lock:
            changed, self._changed = self._changed, Task()
        if self.is_closed and not self.items:
            self.completion.finish()
        changed.finish()

    def try_write(self, item: _Message) -> bool:
        with self._lock:
            if self.is_closed or len(self.items) == self._capacity:
                return False
            self.items.append(item)
        self._announce()
        return True

    def try_read(self, default: Any = None) -> tuple[bool, _Message]:
        with self._lock:
            if not self.items:
                return False, default
            item = self.items.popleft()
        self._announce()
        return True, item

    def close(self) -> bool:
        with self._lock:
            was_open, self.is_closed = not self.is_closed, True
        self._announce()
        return was_open

    def write(self, item: _Message) -> Task[None]:
        async def when_there_is_room() -> None:
            while (changed := self._changed) and not self.try_write(item):
                if self.is_closed:
                    raise InvalidOperationError("The channel has been closed.")
                await changed

        return start_task(when_there_is_room())

    def wait_to_read(self) -> Task[bool]:
        """False once no item can come any more."""

        async def when_it_is_known() -> bool:
            while (changed := self._changed) and not (self.is_closed or self.items):
                await changed
            return not self.is_closed or bool(self.items)

        return finished_task(True) if self.items else start_task(when_it_is_known())

    def read(self) -> Task[_Message]:
        async def first() -> _Message:
            async for item in self:
                return item
            raise InvalidOperationError("The channel has been closed.")

        return start_task(first())

    async def __aiter__(self) -> AsyncIterator[_Message]:
        while await self.wait_to_read():
            found, item = self.try_read()
            if found:
                yield item

    def consume(self) -> Iterator[_Message]:
        while self.wait_to_read().result():
            found, item = self.try_read()
            if found:
                yield item
