from unsharp_support import ArgumentError, NotSupportedError, rem

FOREVER = True


# None of these needs a return at the end, because the end is never reached.
def first_multiple(of: int, from_: int) -> int:
    while FOREVER:
        if from_ % of == 0:
            return from_
        from_ += 1


def parity(n: int) -> str:
    match rem(n, 2):
        case 0:
            while True:
                return "even"
        case 1:
            while True:
                n -= 1
                if n < 0:
                    return "odd"
        case _:
            raise ArgumentError("negative")


def version() -> int:
    if FOREVER:
        return 2


def refuse() -> int:
    try:
        print("trying")
    finally:
        raise NotSupportedError("refused")


def main() -> None:
    print(f"{first_multiple(7, 30)} {version()}")
    print(f"{parity(4)} {parity(3)}")
    try:
        parity(-3)
    except ArgumentError as e:
        print(e)
    try:
        refuse()
    except NotSupportedError as e:
        print(e)
    return
    print("never")


if __name__ == "__main__":
    main()
