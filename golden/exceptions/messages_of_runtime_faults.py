from collections.abc import Callable

from unsharp_support import Decimal96, array_index, error_message, type_name


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
    except Exception as e:
        print(f"{type_name(type(e))}: {error_message(e)}")


zero = 0
nothing: str | None = None
three = [0] * 3
ages: dict[str, int] = {}
attempt(lambda: print(1 // zero))
attempt(lambda: print(1 % zero))
attempt(lambda: print(Decimal96(1) / zero))
attempt(lambda: print(len(nothing)))
attempt(lambda: print(nothing.upper()))
attempt(lambda: print(three[3]))


def action() -> None:
    three[array_index(three, zero - 1)] = 1


attempt(action)
attempt(lambda: print(ages["Ada"]))


def other_action() -> None:
    raise AttributeError("Object reference not set to an instance of an object.")


attempt(other_action)
