import io
import sys
from collections.abc import Callable

from unsharp_support import (
    ArgumentError,
    ArgumentNullError,
    ArgumentOutOfRangeError,
    InvalidOperationError,
    KeyNotFoundError,
    NotSupportedError,
    ObjectDisposedError,
    OperationTimeoutError,
    error_message,
    parameter_name,
    parse_int32,
)


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
    except ArgumentNullError as e:
        print(f"null {parameter_name(e) or ''}")
    except ArgumentError as e:
        print(f"argument {e}")
    except InvalidOperationError:
        print("invalid operation")
    except OSError:
        print("io")
    except Exception as e:
        print(f"other {error_message(e)}")


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")


def action() -> None:
    raise ArgumentNullError("Value cannot be null. (Parameter 'key')")


attempt(action)


def other_action() -> None:
    raise ArgumentOutOfRangeError("Too big. (Parameter 'size')\nActual value was 7.")


attempt(other_action)
attempt(lambda: parse_int32("x"))


def next_action() -> None:
    raise NotImplementedError("The method or operation is not implemented.")


attempt(next_action)


def inner_action() -> None:
    raise NotSupportedError("Specified method is not supported.")


attempt(inner_action)


def new_action() -> None:
    raise ObjectDisposedError("Cannot access a disposed object.\nObject name: 'file'.")


attempt(new_action)


def extra_action() -> None:
    raise OperationTimeoutError("The operation has timed out.")


attempt(extra_action)


def last_action() -> None:
    raise FileNotFoundError("gone")


attempt(last_action)


def other_other_action() -> None:
    raise KeyNotFoundError("no such key")


attempt(other_other_action)
