# One call of each overload that no other golden uses.

import io
import sys
from collections.abc import Callable

from unsharp_support import SizedBuffer, error_class, substring, type_name, write_at


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

show(lambda: SizedBuffer(capacity=20, most=40).getvalue())
show(lambda: SizedBuffer(text="Été en été"[2:4], capacity=20).getvalue())


def text() -> str:
    builder = SizedBuffer(text="meadow")
    builder.write(substring(SizedBuffer(text="meadow").getvalue(), 2, 2))
    return builder.getvalue()


show(text)


def text_func() -> str:
    buffer = ["\x00"] * 64
    write_at(buffer, substring(SizedBuffer(text="meadow").getvalue(), 1, 2))
    return "".join(buffer).replace("\x00", "")


show(text_func)


def other_text() -> str:
    it = SizedBuffer(text="meadow")
    it.resize(7)
    return str(it.capacity)


show(other_text)
show(lambda: str(SizedBuffer(text="meadow").most))
