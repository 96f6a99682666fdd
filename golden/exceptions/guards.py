from collections.abc import Callable

from unsharp_support import error_message


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
    except Exception as e:
        print(error_message(e))


missing: str | None = None
empty, blank = "", " "
count, none = -1, 0


def action() -> None:
    if missing is None:
        raise ValueError("Value cannot be null. (Parameter 'missing')")


attempt(action)


def other_action() -> None:
    if empty is None:
        raise ValueError("Value cannot be null. (Parameter 'empty')")
    if not empty:
        raise ValueError("The value cannot be an empty string. (Parameter 'empty')")


attempt(other_action)


def next_action() -> None:
    if blank is None:
        raise ValueError("Value cannot be null. (Parameter 'title')")
    if not blank.strip():
        raise ValueError(
            "The value cannot be an empty string or composed entirely of whitespace. "
            "(Parameter 'title')"
        )


attempt(next_action)


def inner_action() -> None:
    if count < 0:
        raise ValueError(
            f"count ('{count}') must be a non-negative value. (Parameter 'count')\n"
            f"Actual value was {count}."
        )


attempt(inner_action)


def new_action() -> None:
    if none <= 0:
        raise ValueError(
            f"none ('{none}') must be a non-negative and non-zero value. "
            "(Parameter 'none')\n"
            f"Actual value was {none}."
        )


attempt(new_action)


def extra_action() -> None:
    if none == 0:
        raise ValueError(
            f"none ('{none}') must be a non-zero value. (Parameter 'none')\n"
            f"Actual value was {none}."
        )


attempt(extra_action)


def last_action() -> None:
    if count < 2:
        raise ValueError(
            f"count ('{count}') must be greater than or equal to '2'. "
            "(Parameter 'count')\n"
            f"Actual value was {count}."
        )


attempt(last_action)


def other_other_action() -> None:
    if count <= none:
        raise ValueError(
            f"count ('{count}') must be greater than '{none}'. (Parameter 'count')\n"
            f"Actual value was {count}."
        )


attempt(other_other_action)


def other_next_action() -> None:
    if none > count:
        raise ValueError(
            f"none ('{none}') must be less than or equal to '{count}'. "
            "(Parameter 'none')\n"
            f"Actual value was {none}."
        )


attempt(other_next_action)


def other_inner_action() -> None:
    if none >= 0:
        raise ValueError(
            f"none ('{none}') must be less than '0'. (Parameter 'none')\n"
            f"Actual value was {none}."
        )


attempt(other_inner_action)


def other_new_action() -> None:
    if none == 0:
        raise ValueError(
            f"none ('{none}') must not be equal to '0'. (Parameter 'none')\n"
            f"Actual value was {none}."
        )


attempt(other_new_action)


def other_extra_action() -> None:
    if count != 0:
        raise ValueError(
            f"count ('{count}') must be equal to '0'. (Parameter 'count')\n"
            f"Actual value was {count}."
        )


attempt(other_extra_action)


def other_last_action() -> None:
    if none == 0:
        raise RuntimeError(
            "Cannot access a disposed object.\nObject name: 'System.String'."
        )


attempt(other_last_action)
