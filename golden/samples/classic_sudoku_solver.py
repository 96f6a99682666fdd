import sys

from unsharp_support import checked_count


class Solver:
    def __init__(self) -> None:
        self.guesses = 0

    def solve(self, board: list[list[str]]) -> bool:
        for row in range(9):
            for col in range(9):
                if board[row][col] != ".":
                    continue

                for digit in map(chr, range(ord("1"), ord("9") + 1)):
                    if not self._can_place(board, row, col, digit):
                        continue
                    self.guesses += 1
                    board[row][col] = digit
                    if self.solve(board):
                        return True
                    board[row][col] = "."  # undo and try the next digit
                return False
        return True

    def _can_place(
        self, board: list[list[str]], row: int, col: int, digit: str
    ) -> bool:
        top, left = row // 3 * 3, col - col % 3
        for i in range(9):
            if board[row][i] == digit or board[i][col] == digit:
                return False
            if board[top + i // 3][left + i % 3] == digit:
                return False
        return True


def main() -> None:
    puzzle = [
        "......2..",
        "..2.7..16",
        "6..2.8.75",
        ".64..2...",
        "2....3469",
        "35.4.97..",
        "7..6.1..4",
        ".9.527.3.",
        "..68..5..",
    ]

    board = [list(puzzle[i]) for i in range(9)]

    solver = Solver()
    if not solver.solve(board):
        print("No solution")
        return

    diagonal = 0
    for i in range(9):
        if i > 0 and i % 3 == 0:
            print("---+---+---")
        text = "".join(board[i])
        value = text[: checked_count(6, "startIndex", len(text))] + "|" + text[6:]
        print(value[: checked_count(3, "startIndex", len(value))] + "|" + value[3:])
        diagonal += ord(board[i][i]) - ord("0")
    print(f"Guesses: {solver.guesses}, diagonal sum: {diagonal}")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
