from unsharp_support import ArgumentError, InvalidOperationError


def reserve(free: int, wanted: int) -> int:
    if wanted > free:
        raise InvalidOperationError(f"only {free} left")
    return free - wanted


def main() -> None:
    free = 5
    for wanted in [2, 2, 2, 1]:
        print(f"reserving {wanted}: ", end="")
        try:
            free = reserve(free, wanted)
            print(f"{free} left")
        except ArgumentError:
            print("wrong kind of handler")
        except InvalidOperationError as e:
            print(e)
            raise
    print("never reached")


if __name__ == "__main__":
    main()
