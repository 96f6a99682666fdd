"""How the pipeline goes through its files. The command line adds a progress bar and more cores."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")


class Runner:
    def track(self, stage: str, items: Sequence[T]) -> Iterable[T]:
        """The items, for a loop that may take long."""
        return items

    def spread(self, stage: str, work: Callable[[T], R], items: Sequence[T]) -> list[R]:
        """`work` may run in another process: it changes nothing, and its result can be pickled."""
        return [work(item) for item in self.track(stage, items)]
