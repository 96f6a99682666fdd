from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from typing import ClassVar, TypeVar

from unsharp_support import type_name

T = TypeVar("T")


class Severity(IntEnum):
    DEBUG = -1
    INFO = 0
    WARNING = 1
    ERROR = 2

    def __str__(self) -> str:
        return self.name.title()


class ILogger(ABC):
    null: ClassVar[ILogger]

    @abstractmethod
    def enabled(self, level: Severity) -> bool: ...

    @abstractmethod
    def write(self, level: Severity, text: str) -> None: ...


class Silent(ILogger):
    def enabled(self, level: Severity) -> bool:
        return False

    def write(self, level: Severity, text: str) -> None:
        raise RuntimeError(
            "Operation is not valid due to the current state of the object."
        )


ILogger.null = Silent()


class ConsoleLogger(ILogger):
    def __init__(self, minimum: Severity = Severity.INFO) -> None:
        self._minimum = minimum

    def enabled(self, level: Severity) -> bool:
        return level >= self._minimum

    def write(self, level: Severity, text: str) -> None:
        print(f"{str(level)[0]}{level.value} {text}")


@dataclass(frozen=True)
class Scoped(ILogger):
    inner: ILogger
    prefix: str

    def enabled(self, level: Severity) -> bool:
        return self.inner.enabled(level)

    def write(self, level: Severity, text: str) -> None:
        self.inner.write(level, f"{self.prefix}: {text}")


class Program:
    pass


def for_(t_type: type[T], log: ILogger | None) -> ILogger:
    return Scoped(log if log is not None else ILogger.null, type_name(t_type))


def log(log: ILogger, level: Severity, text: Callable[[], str]) -> None:
    if log.enabled(level):
        log.write(level, text())


def main() -> None:
    built = 0
    for root in [None, ConsoleLogger(), for_(Severity, ConsoleLogger(Severity.DEBUG))]:
        log_logger = for_(Program, root)

        def text() -> str:
            nonlocal built
            built += 1
            return f"detail {built}"

        log(log_logger, Severity.DEBUG, text)

        def text_func() -> str:
            nonlocal built
            built += 1
            return f"fault {built}"

        log(log_logger, Severity.ERROR, text_func)


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
