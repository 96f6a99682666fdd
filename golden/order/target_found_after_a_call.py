class Runner:
    def __init__(self) -> None:
        self.time = 0


team = [Runner(), Runner()]


def measure() -> int:
    print("go ", end="")
    return 7


def substitute() -> int:
    team[0] = Runner()
    return 9


def main() -> None:
    runner = team[1]
    runner.time = measure()

    # Here the call replaces the element, so the place is found first.
    first = team[0]
    runner = team[0]
    runner.time = substitute()
    print(f"{first.time} {team[0].time} {team[1].time}")


if __name__ == "__main__":
    main()
