from collections.abc import Callable

from unsharp_support import (
    Decimal96,
    checked_index,
    error_class,
    error_message,
    type_name,
)


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
    except Exception as e:
        print(f"{type_name(error_class(e))}: {error_message(e)}")


zero = 0
nothing: str | None = None
three = [0] * 3
ages: dict[str, int] = {}
attempt(lambda: print(1 // zero))
attempt(lambda: print(1 % zero))
attempt(lambda: print(f"{Decimal96(1) / zero:zf}"))
attempt(lambda: print(len(nothing)))
attempt(lambda: print(nothing.upper()))
attempt(lambda: print(three[3]))


def action() -> None:
    three[checked_index(zero - 1)] = 1


attempt(action)
attempt(lambda: print(ages["Ada"]))


def other_action() -> None:
    raise AttributeError("Object reference not set to an instance of an object.")


attempt(other_action)
