def reserve(free: int, wanted: int) -> int:
    if wanted > free:
        raise RuntimeError(f"only {free} left")
    return free - wanted


def main() -> None:
    free = 5
    for wanted in [2, 2, 2, 1]:
        print(f"reserving {wanted}: ", end="")
        try:
            free = reserve(free, wanted)
            print(f"{free} left")
        except ValueError:
            print("wrong kind of handler")
        except RuntimeError as e:
            print(e)
            raise
    print("never reached")


if __name__ == "__main__":
    main()
