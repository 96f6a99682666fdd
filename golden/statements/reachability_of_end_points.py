from unsharp_support import rem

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
            raise ValueError("negative")


def version() -> int:
    if FOREVER:
        return 2


def refuse() -> int:
    try:
        print("trying")
    finally:
        raise RuntimeError("refused")


def main() -> None:
    print(f"{first_multiple(7, 30)} {version()}")
    print(f"{parity(4)} {parity(3)}")
    try:
        parity(-3)
    except ValueError as e:
        print(e)
    try:
        refuse()
    except RuntimeError as e:
        print(e)
    return
    print("never")


if __name__ == "__main__":
    main()
