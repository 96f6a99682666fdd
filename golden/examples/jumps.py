def locate(grid: list[list[int]], wanted: int) -> None:
    """Reports where a value stands in a grid."""
    column = 0
    for row in range(len(grid)):
        for column in range(len(grid[0])):
            if grid[row][column] == wanted:
                print(f"{wanted} is at {row},{column}")
                return
    print(f"{wanted} is absent")


def price(size: str) -> int:
    cents = 0
    match size:
        case "small" | "s":
            cents += 25
        case "medium":
            cents += 25
            cents += 25
        case "large":
            cents += 50
            cents += 25
            cents += 25
        case _:
            raise ValueError(f"Unknown size: {size}")
    return cents


def connect(failures: int) -> None:
    attempt = 0
    while True:
        attempt += 1
        if attempt > failures:
            break
        print(f"Attempt {attempt} failed")
    print("Connected")


# Neither label encloses the other, so no loop nest can express this.
def rally(strokes: int, left_serves: bool) -> str:
    log = ""
    label = "left" if left_serves else "right"
    while True:
        match label:
            case "left":
                log += "<"
                strokes -= 1
                if strokes == 0:
                    return log
                label = "right"
            case "right":
                log += ">"
                strokes -= 1
                if strokes <= 0:
                    return log
                label = "left"


def main() -> None:
    grid = [[1, 2], [3, 4]]
    locate(grid, 3)
    locate(grid, 9)
    print(price("large"))
    connect(2)
    print(rally(3, False))

    for i in range(10, 0, -3):
        if i % 2 == 0:
            continue  # odd values only
        print(f"{i} ", end="")
    n = 1
    while True:
        n *= 2
        if n >= 100:
            break
    print(n)


if __name__ == "__main__":
    main()
