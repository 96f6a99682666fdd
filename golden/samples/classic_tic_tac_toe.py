from enum import Enum

from unsharp_support import read_line, try_parse_int32

board = ["1", "2", "3", "4", "5", "6", "7", "8", "9"]

LINES = [
    [0, 1, 2],
    [3, 4, 5],
    [6, 7, 8],  # rows
    [0, 3, 6],
    [1, 4, 7],
    [2, 5, 8],  # columns
    [0, 4, 8],
    [2, 4, 6],  # diagonals
]


class GameState(Enum):
    IN_PROGRESS = 0
    WON = 1
    DRAW = 2

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


def draw_board() -> None:
    print()
    for i in range(0, 9, 3):
        print(f" {board[i]} | {board[i + 1]} | {board[i + 2]}")


def check_state() -> GameState:
    for row in LINES:
        if board[row[0]] == board[row[1]] == board[row[2]]:
            return GameState.WON
    if any(c.isdecimal() for c in board):
        return GameState.IN_PROGRESS
    return GameState.DRAW


def main() -> None:
    player = "X"
    state = GameState.IN_PROGRESS

    while state == GameState.IN_PROGRESS:
        print(f"Player {player}, pick a square: ", end="")
        if (square := try_parse_int32(read_line())) is None or square < 1 or square > 9:
            print("enter a number from 1 to 9.")
            continue
        if not board[square - 1].isdecimal():
            print(f"square {square} already holds {board[square - 1]}.")
            continue

        board[square - 1] = player
        draw_board()
        state = check_state()
        if state == GameState.IN_PROGRESS:
            player = "O" if player == "X" else "X"

    print(f"Result: {state}")
    if state == GameState.WON:
        print(f"Player {player} wins!")


if __name__ == "__main__":
    main()
