from collections.abc import Callable

from unsharp_support import checked_index, checked_receiver, full_type_name, int32


class Till:
    def __init__(self) -> None:
        self._count = 0

    def ring(self, cents: int) -> None:
        self._count = int32(self._count + cents)

    def open(self) -> None:
        # A partial method without a body takes its arguments with it.
        print(f"{self} ", end="")

    def __str__(self) -> str:
        return f"till at {self._count}"


def noted(value: int) -> int:
    print(value, end=" ")
    return value


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
        print("done")
    except (AttributeError, TypeError):
        print("null")
    except IndexError:
        print("outside")


till: Till | None = None
nothing: object = None
none: list[int] = []


def action() -> None:
    other_till = till
    argument = noted(1)
    other_till.ring(argument)


attempt(action)


def other_action() -> None:
    value = noted(-1)
    none[checked_index(value)] = noted(2)


attempt(other_action)
attempt(lambda: print(checked_receiver(till), end=""))
attempt(lambda: print(full_type_name(type(checked_receiver(nothing))), end=""))
attempt(lambda: Till().open())
