def run(upward: bool) -> None:
    n = 2
    if upward:
        while True:
            print(f"up{n} ", end="")
            n += 1
            if n >= 5:
                break
    else:
        if n <= 0:
            print("never ", end="")
        while True:
            print(f"down{n} ", end="")
            n -= 1
            if n <= 0:
                break
    if not upward:
        print("first ", end="")
    if upward:
        print("second ", end="")
    print(n)


def main() -> None:
    run(True)
    run(False)


if __name__ == "__main__":
    main()
