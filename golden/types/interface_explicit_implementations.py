from abc import ABC, abstractmethod
from typing import TypeVar

from unsharp_support import format_double

T = TypeVar("T", bound="IMetric")


class IMetric(ABC):
    @property
    @abstractmethod
    def length(self) -> float: ...

    @abstractmethod
    def metric_describe(self) -> str: ...


class IImperial(ABC):
    @property
    @abstractmethod
    def imperial_length(self) -> float: ...

    @abstractmethod
    def imperial_describe(self) -> str: ...


class Plank(IMetric, IImperial):
    def __init__(self, inches: float) -> None:
        self._inches = inches

    @property
    def length(self) -> float:
        return self._inches * 2.5

    @property
    def imperial_length(self) -> float:
        return self._inches

    def metric_describe(self) -> str:
        return f"{format_double(self.length)} cm"

    def describe(self) -> str:
        return "a plank"

    def imperial_describe(self) -> str:
        return self.describe()


class Beam(Plank):
    def imperial_describe(self) -> str:
        return "a beam in inches"


def measure(item: T) -> str:
    return item.metric_describe()


def main() -> None:
    for plank in [Plank(10.0), Beam(3.0)]:
        metric = plank
        imperial = plank
        print(
            f"{format_double(metric.length)} {format_double(imperial.imperial_length)}"
        )
        print(
            f"{plank.describe()} | {metric.metric_describe()} | "
            f"{imperial.imperial_describe()} | {measure(plank)}"
        )


if __name__ == "__main__":
    main()
