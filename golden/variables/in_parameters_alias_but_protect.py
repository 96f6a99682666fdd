from copy import copy
from dataclasses import dataclass

from unsharp_support import AccessorRef, Ref, int32

shared = 1


@dataclass
class Gauge:
    level: int = 0

    def raise_(self) -> int:
        self.level += 1
        return self.level


tank = Gauge()


def watch(value: Ref[int]) -> None:
    global shared
    before = value.value
    shared = int32(shared + 10)
    print(f"{before} then {value.value}")


def watch_wide(value: int) -> None:
    global shared
    shared = int32(shared + 10)
    print(f"wide {value}")


def inspect(gauge: Ref[Gauge]) -> None:
    global tank
    # Each call works on a copy.
    print(
        f"{copy(gauge.value).raise_()} {copy(gauge.value).raise_()} {gauge.value.level}"
    )
    tank = Gauge(level=50)
    print(f"now {gauge.value.level}")


def main() -> None:
    def set_shared(value: int) -> None:
        global shared
        shared = value

    watch(AccessorRef(lambda: shared, set_shared))

    def set_shared_value(value: int) -> None:
        global shared
        shared = value

    watch(AccessorRef(lambda: shared, set_shared_value))
    watch(Ref(shared + 0))
    watch(Ref(5))
    watch_wide(shared)

    def set_tank(value: Gauge) -> None:
        global tank
        tank = value

    inspect(AccessorRef(lambda: tank, set_tank))
    spare = Ref(Gauge(level=3))
    inspect(spare)
    print(spare.value.level)


if __name__ == "__main__":
    main()
