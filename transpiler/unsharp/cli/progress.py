"""Long conversions: a progress bar on a terminal, and all cores where the work allows it."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

import click

from unsharp.runner import Runner

T = TypeVar("T")
R = TypeVar("R")

# In characters; about a second's work. Below it, a bar and more processes are not worth their cost.
LONG_INPUT = 60_000
ERASE_LINE = "\x1b[A\x1b[2K"

# In a worker process, the work and its items, inherited through fork and so never pickled.
_job: list[Any] = []


@contextmanager
def runner_for(size: int, shows_progress: bool) -> Iterator[Runner]:
    if size < LONG_INPUT:
        yield Runner()
        return
    try:
        with click.progressbar(
            length=100,
            hidden=not shows_progress,
            show_eta=False,
            item_show_func=lambda stage: stage and str(stage).lower(),
            file=sys.stderr,
        ) as bar:
            yield LongRunner(lambda stage, done: bar.update(round(done * 100) - bar.pos, stage))
    finally:
        if shows_progress:
            click.echo(ERASE_LINE, nl=False, err=True)


class LongRunner(Runner):
    def __init__(self, show: Callable[[Any, float], None]) -> None:
        self.show = show
        self.done = 0.0

    def progress(self, stage: str, done: float) -> None:
        self.done = done
        self.show(stage, done)

    def spread(self, stage: str, work: Callable[[T], R], items: Sequence[T]) -> list[R]:
        results: list[R] = []
        for result in _map_on_all_cores(work, items):
            results.append(result)
            self.show(stage, self.done + (1 - self.done) * len(results) / len(items))
        return results


def _map_on_all_cores(work: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
    # Only Linux forks safely, and only it says how many cores this process may use.
    workers = min(len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1, len(items))
    if workers < 2:
        yield from map(work, items)
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    batch = max(1, len(items) // (workers * 16))
    with ProcessPoolExecutor(workers, get_context("fork"), _start_worker, (work, items)) as pool:
        yield from pool.map(_do_item, range(len(items)), chunksize=batch)


def _start_worker(*job: Any) -> None:
    _job.extend(job)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """However the parent was killed, its workers must not wait for it for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _do_item(index: int) -> Any:
    work, items = _job
    return work(items[index])
