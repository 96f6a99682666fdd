from __future__ import annotations

from typing import Any, ClassVar

from unsharp_support import int32


# TODO: a stand-in for 'System.Diagnostics.Tracing.EventSource', which has no translation
class EventSource:
    pass


# TODO: a stand-in for 'MonoBehaviour', which the input does not declare
class MonoBehaviour:
    pass


class ListNode:
    def __init__(self, val: int = 0, next_: ListNode | None = None) -> None:
        self.val = val
        self.next = next_


class Counter(EventSource):
    _SECRET: ClassVar[Any] = None
    _is_initialized = False

    # TODO: 'new SecureString()' has no translation
    # new SecureString()
    @staticmethod
    def initialized() -> type[Counter]:
        if Counter._is_initialized:
            return Counter
        Counter._is_initialized = True
        Counter._SECRET = SecureString()
        return Counter

    @staticmethod
    def half(head: ListNode) -> int:
        return int(head.val / 2)

    @staticmethod
    def strength() -> int:
        # TODO: 'SecureString.Length' has no translation
        # Secret.Length
        return int(Counter.initialized()._SECRET.length / 2)


class Player(MonoBehaviour):
    def body(self) -> object:
        return self.get_component(ListNode)

    @staticmethod
    def total() -> int:
        return int32(sum(stock.values()))
