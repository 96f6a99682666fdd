import sys


def is_valid(age: int, name: str) -> bool:
    if age < 0 or name == "":
        return False

    # Another reason, with a comment of its own.
    if age > 150:
        return False
    print(f"checked {name}")
    return True


def main(args: list[str]) -> None:
    wins = losses = 0
    low, high = len(args), 9

    # The second value needs the first.
    width = high + 1
    area = width * width

    size = "large" if area > 50 else "small"

    # The branches assign different variables.
    if is_valid(area, size):
        wins = 1
    else:
        losses = 1

    print(f"{wins} {losses} {low} {size}")


if __name__ == "__main__":
    main(sys.argv[1:])
