from unsharp_support import checked_index


class LifeBoard:
    def __init__(self, rows: int, cols: int) -> None:
        self.generation = 0
        self._rows = rows
        self._cols = cols
        self._cells = [[False] * cols for _ in range(rows)]

    def __getitem__(self, key: tuple[int, int]) -> bool:
        """The board wraps around at its edges."""
        row, col = key
        return self._cells[(row + self._rows) % self._rows][
            (col + self._cols) % self._cols
        ]

    def __setitem__(self, key: tuple[int, int], value: bool) -> None:
        row, col = key
        self._cells[checked_index(row)][checked_index(col)] = value

    def step(self) -> None:
        following = [[False] * self._cols for _ in range(self._rows)]
        for r in range(self._rows):
            for c in range(self._cols):
                n = self._count_neighbours(r, c)
                following[r][c] = n == 3 or (n == 2 and self._cells[r][c])
        self._cells = following
        self.generation += 1

    def _count_neighbours(self, row: int, col: int) -> int:
        count = 0
        for dr in range(-1, 2):
            for dc in range(-1, 2):
                if dr != 0 or dc != 0:
                    count += 1 if self[row + dr, col + dc] else 0
        return count

    def __str__(self) -> str:
        sb = f"Generation {self.generation:02d}\n"
        for r in range(self._rows):
            for c in range(self._cols):
                sb += "#" if self._cells[r][c] else "."
            sb += "\n"
        return sb


def main() -> None:
    board = LifeBoard(6, 8)

    # A glider
    board[1, 2] = True
    board[0, 1] = True
    board[2, 2] = True
    board[2, 1] = board[2, 0] = True

    while board.generation <= 16:
        if board.generation % 8 == 0:
            print(board, end="")
        board.step()


if __name__ == "__main__":
    main()
