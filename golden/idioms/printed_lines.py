import sys


def loud(word: str) -> str:
    print("!", end="")
    return word


def rule(width: int, title: str, marks: list[int]) -> None:
    print("-" * width + "ab")

    print(f"{title}: {width}")

    # A piece that prints, or that may throw, waits for its turn.
    print("<", end="")
    print(loud(title))
    print("mark ", end="")
    print(marks[width])


def main() -> None:
    sys.stdin.read(1)
    rule(0, "none", [7])
    rule(3, "three", [7])


if __name__ == "__main__":
    main()
