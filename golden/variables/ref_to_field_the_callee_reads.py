from collections.abc import Callable

from unsharp_support import AttributeRef, Ref, int32


class Meter:
    total = 0

    def __init__(self) -> None:
        self.reading = 0

    def advance(self, counter: Ref[int]) -> None:
        counter.value = int32(counter.value + 5)
        self._report()
        self.reading = int32(self.reading * 2)
        Meter.total = int32(Meter.total * 3)
        print(f"counter {counter.value}")

    def _report(self) -> None:
        print(f"reading {self.reading}, total {Meter.total}")


def notify(value: Ref[int], changed: Callable[[], None]) -> None:
    value.value = 1
    changed()
    value.value = int32(value.value + 1)


def main() -> None:
    meter = Meter()
    meter.advance(AttributeRef(meter, "reading"))
    meter.advance(AttributeRef(Meter, "total"))
    print(f"{meter.reading} {Meter.total}")

    local = Ref(0)

    def changed() -> None:
        print(f"sees {local.value}")
        local.value = 40

    notify(local, changed)
    print(local.value)

    # The reference stays with the old object.
    old = meter

    def changed_action() -> None:
        nonlocal meter
        meter = Meter()

    notify(AttributeRef(meter, "reading"), changed_action)
    print(f"{old.reading} {meter.reading}")


if __name__ == "__main__":
    main()
