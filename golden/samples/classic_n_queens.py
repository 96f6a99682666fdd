size = 0
queens: list[int] | None = None  # queens[row] = column
solutions = 0


def is_safe(row: int, col: int) -> bool:
    return all(queens[r] != col and abs(queens[r] - col) != row - r for r in range(row))


def place(row: int) -> None:
    global solutions
    if row == size:
        solutions += 1
        if solutions == 1 and size == 6:
            draw_board()
        return

    for col in range(size):
        if is_safe(row, col):
            queens[row] = col
            place(row + 1)


def draw_board() -> None:
    for row in range(size):
        for col in range(size):
            print("Q " if queens[row] == col else ". ", end="")
        print(f" {chr(ord('a') + queens[row])}{size - row}")


def main() -> None:
    global queens, size, solutions
    size = 1
    while size <= 8:
        queens = [0] * size
        solutions = 0
        place(0)
        print(f"{size} x {size}: {solutions} solutions")
        size += 1


if __name__ == "__main__":
    main()
