from abc import ABC, abstractmethod
from copy import copy
from dataclasses import dataclass
from typing import TypeVar, cast

T = TypeVar("T", bound="ICounter")


class ICounter(ABC):
    value: int

    @abstractmethod
    def increment(self) -> None: ...


@dataclass
class Counter(ICounter):
    value: int = 0

    def increment(self) -> None:
        self.value += 1


def through_interface(counter: ICounter) -> None:
    counter.increment()


def through_copy(counter: T) -> None:
    counter.increment()


def through_ref(counter: T) -> None:
    counter.increment()


def main() -> None:
    counter = Counter()
    boxed = copy(counter)
    same_box = boxed
    boxed.increment()
    same_box.increment()
    print(f"{counter.value} {boxed.value}")

    through_interface(copy(counter))
    through_copy(copy(counter))
    through_ref(counter)
    through_interface(boxed)
    print(f"{counter.value} {boxed.value}")

    unboxed = copy(cast(Counter, boxed))
    unboxed.increment()
    copy(cast(Counter, boxed)).increment()
    if isinstance(boxed, Counter):
        matched = copy(boxed)
        matched.increment()
    print(f"{unboxed.value} {boxed.value}")

    bound = copy(counter).increment
    bound()
    print(counter.value)


if __name__ == "__main__":
    main()
