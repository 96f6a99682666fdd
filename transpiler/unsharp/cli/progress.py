"""Long conversions: a progress bar on a terminal, and all cores where the work allows it."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

import click

from unsharp.runner import Runner

T = TypeVar("T")
R = TypeVar("R")

# About a second's work. Below it, neither a bar nor more processes are worth their cost.
LONG_INPUT = 60_000
ERASE_LINE = "\x1b[A\x1b[2K"

# In a worker process, the work and its items, inherited through fork and so never pickled.
_job: list[Any] = []


class LongRunner(Runner):
    def __init__(self, shows_progress: bool) -> None:
        self.shows_progress = shows_progress

    def track(self, stage: str, items: Sequence[T]) -> Iterable[T]:
        return self._with_bar(stage, items, len(items))

    def spread(self, stage: str, work: Callable[[T], R], items: Sequence[T]) -> list[R]:
        # Only Linux forks safely, and only it says how many cores this process may use.
        cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
        if min(cores, len(items)) < 2:
            return super().spread(stage, work, items)
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        workers = min(cores, len(items))
        with ProcessPoolExecutor(
            workers, get_context("fork"), _job.extend, ([work, items],)
        ) as pool:
            batch = max(1, len(items) // (workers * 16))
            results = pool.map(_do_item, range(len(items)), chunksize=batch)
            return list(self._with_bar(stage, results, len(items)))

    def _with_bar(self, stage: str, items: Iterable[T], length: int) -> Iterator[T]:
        if not self.shows_progress:
            yield from items
            return
        with click.progressbar(items, length, f"{stage:<12}", file=sys.stderr) as bar:
            yield from bar
        click.echo(ERASE_LINE, nl=False, err=True)


def _do_item(index: int) -> Any:
    work, items = _job
    return work(items[index])
