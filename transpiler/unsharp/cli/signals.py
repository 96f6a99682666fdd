"""What Ctrl+C and SIGTERM do while a command has something to finish or to clean up."""

from __future__ import annotations

import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager

_ENDINGS = [number for number in signal.Signals if number.name in ("SIGTERM", "SIGHUP")]


@contextmanager
def _handled(numbers: list[signal.Signals], handle: Callable[[int], None]) -> Iterator[None]:
    with ExitStack() as restore:
        for number in numbers:
            if signal.getsignal(number) is not signal.SIG_IGN:
                usual = signal.signal(number, lambda received, _: handle(received))
                restore.callback(signal.signal, number, usual)
        yield


@contextmanager
def postponed() -> Iterator[None]:
    """A request to stop takes effect only after the block."""
    received: list[int] = []
    try:
        with _handled([signal.SIGINT, *_ENDINGS], received.append):
            yield
    finally:
        if received:
            signal.raise_signal(received[0])


def unwinding() -> AbstractContextManager[None]:
    """SIGTERM raises SystemExit, so that children are stopped and scratch folders removed."""
    return _handled(_ENDINGS, lambda number: sys.exit(128 + number))
