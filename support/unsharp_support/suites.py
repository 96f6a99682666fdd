"""What ported tests need in order to run under pytest."""

import asyncio
import atexit
from collections.abc import Awaitable, Callable, Iterable, Sequence
from functools import cache, cached_property, wraps
from typing import Any, ParamSpec

import pytest

__all__ = [
    "LateCases",
    "changed_case",
    "repeated",
    "retried",
    "run_async",
    "run_awaitable",
    "shared_fixture",
    "single_values",
]

TestArguments = ParamSpec("TestArguments")


class LateCases(Sequence[Any]):
    """Values for `parametrize`, computed when pytest collects the test and all classes exist."""

    def __init__(self, compute: Callable[[], Iterable[Any]]) -> None:
        self._compute = compute

    @cached_property
    def _cases(self) -> list[Any]:
        return list(self._compute())

    def __len__(self) -> int:
        return len(self._cases)

    def __getitem__(self, index: Any) -> Any:
        return self._cases[index]


def single_values(rows: Iterable[Any]) -> list[Any]:
    """For a test with one parameter, whose cases are its values or lists of one."""
    return [row[0] if isinstance(row, list) and len(row) == 1 else row for row in rows]


def changed_case(case: Any, *more: object, **options: Any) -> Any:
    """A `pytest.param` with more values, or with another id or marks."""
    return pytest.param(*case.values, *more, **{"id": case.id, "marks": case.marks, **options})


def run_awaitable(awaitable: Awaitable[object]) -> None:
    async def wait() -> None:
        await awaitable

    asyncio.run(wait())


def run_async(test: Callable[TestArguments, Awaitable[object]]) -> Callable[TestArguments, None]:
    """Run an asynchronous test, for which pytest would need a plug-in."""

    @wraps(test)
    def run(*args: TestArguments.args, **kwargs: TestArguments.kwargs) -> None:
        async def wait() -> None:
            await test(*args, **kwargs)

        asyncio.run(wait())

    return run


def repeated(count: int) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The test must pass this many times."""

    def decorate(test: Callable[..., None]) -> Callable[..., None]:
        @wraps(test)
        def run(*args: object, **kwargs: object) -> None:
            for _ in range(count):
                test(*args, **kwargs)

        return run

    return decorate


def retried(count: int) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The test has this many tries to pass its assertions."""

    def decorate(test: Callable[..., None]) -> Callable[..., None]:
        @wraps(test)
        def run(*args: object, **kwargs: object) -> None:
            for _ in range(count - 1):
                try:
                    return test(*args, **kwargs)
                except AssertionError:
                    continue
            return test(*args, **kwargs)

        return run

    return decorate


@cache
def shared_fixture(kind: Callable[[], Any]) -> Any:
    """The one object of its class that all tests get. It is disposed of when they have ended."""
    fixture = kind()
    if hasattr(fixture, "initialize_async"):
        run_awaitable(fixture.initialize_async())
    if hasattr(fixture, "dispose"):
        atexit.register(fixture.dispose)
    if hasattr(fixture, "dispose_async"):
        atexit.register(lambda: run_awaitable(fixture.dispose_async()))
    return fixture
