"""What the pipeline asks of its caller. The command line adds a progress bar and more cores."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")


class Runner:
    def progress(self, stage: str, done: float) -> None:
        """Told what is being done, and how much of the whole is finished, from 0 to 1."""

    def spread(self, stage: str, work: Callable[[T], R], items: Sequence[T]) -> list[R]:
        """The last stage. `work` may run in another process, so it changes nothing."""
        return [work(item) for item in items]
