import sys
from typing import Any

from unsharp_support import int32, try_parse_int32

NAMES = {"ten": 10}


def pair(text: str) -> tuple[bool, str, str]:
    at = text.find("+")
    left = text if at < 0 else text[:at]
    right = text[at + 1 :]
    return at >= 0, left, right


def value(text: str) -> int:
    a: Any
    b: Any

    def matches() -> bool:
        nonlocal a, b
        ok, a, b = pair(text)
        return ok

    match text:
        case _ if matches():
            return int32(value(a) + value(b))
        case _ if (a_value := try_parse_int32(text)) is not None:
            return a_value
        case _ if (a_value := NAMES.get(text)) is not None and a_value > 0:
            return a_value
        case _:
            return -1


def main() -> None:
    for text in ["7", "ten", "ten+5+20", "what", "1+what"]:
        print(f"{text} = {value(text)}")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
