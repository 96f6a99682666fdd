from collections.abc import Callable

from unsharp_support import checked_abs, div32, error_class, int32, type_name


def distance(from_: int, to: int) -> int:
    return checked_abs(int32(to - from_), "Int32")


def flip(value: int, direction: int) -> int:
    return div32(value, direction)


def attempt(label: str, work: Callable[[], int]) -> None:
    try:
        print(f"{label}: {work()}")
    except Exception as error:
        print(f"{label}: {type_name(error_class(error))}")


def main() -> None:
    reach = 1024
    reach *= reach * 1024

    attempt("near", lambda: distance(10, -5))
    attempt("almost", lambda: distance(reach, 1 - reach))
    attempt("across", lambda: distance(reach, -reach))
    attempt("beyond", lambda: distance(reach, -reach - 5))
    attempt("flip", lambda: flip(-reach, -1))
    attempt("flip twice as far", lambda: flip(-reach - reach, -1))


if __name__ == "__main__":
    main()
