from collections.abc import Callable
from functools import partial

from unsharp_support import MethodHandler, add_handler, remove_handler


def show(prefix: str, text: str) -> None:
    print(prefix + text, end="")


log: list[str] = []
handlers: Callable[[str], None] | None = None
handlers = add_handler(
    handlers, MethodHandler("Console.Write", None, lambda value: print(value, end=""))
)
handlers = add_handler(handlers, log.append)
handlers = add_handler(
    handlers, MethodHandler("Texts.Show", "prefix ", partial(show, "prefix "))
)
handlers("a ")
handlers = remove_handler(
    handlers, MethodHandler("Console.Write", None, lambda value: print(value, end=""))
)
handlers = remove_handler(
    handlers, MethodHandler("Texts.Show", "prefix ", partial(show, "prefix "))
)
handlers("b ")
print(len(log))

first = MethodHandler("Math.Round", None, lambda value: round(value, 0))
second = MethodHandler("Math.Round", None, lambda value: round(value, 0))
print(first == second)
