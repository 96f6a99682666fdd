from __future__ import annotations

from collections import deque
from dataclasses import dataclass

D_ROW = [-1, 0, 1, 0]
D_COL = [0, 1, 0, -1]

LAYOUT = ["S..#......", ".#.#.####.", ".#...#....", ".####..##.", "......#E.."]


@dataclass(eq=False)
class Cell:
    row: int = 0
    col: int = 0
    previous: Cell | None = None


def find_exit(grid: list[list[str]]) -> Cell | None:
    height, width = len(grid), len(grid[0])
    visited = [[False] * width for _ in range(height)]
    frontier: deque[Cell] = deque([Cell()])
    visited[0][0] = True

    while frontier:
        cell = frontier.popleft()
        if grid[cell.row][cell.col] == "E":
            return cell

        for d in range(4):
            r = cell.row + D_ROW[d]
            c = cell.col + D_COL[d]

            # stay inside the maze and out of the walls
            if r < 0 or r >= height or c < 0 or c >= width:
                continue
            if grid[r][c] == "#" or visited[r][c]:
                continue

            visited[r][c] = True
            frontier.append(Cell(row=r, col=c, previous=cell))
    return None


def main() -> None:
    grid = [["\x00"] * len(LAYOUT[0]) for _ in range(len(LAYOUT))]
    for r in range(len(LAYOUT)):
        for c in range(len(LAYOUT[r])):
            grid[r][c] = LAYOUT[r][c]

    exit = find_exit(grid)
    steps = 1
    at = exit.previous
    while at.previous is not None:
        grid[at.row][at.col] = "*"
        at = at.previous
        steps += 1

    for row in grid:
        for char in row:
            print(char, end="")
        print()
    print(f"Shortest way out: {steps} steps")

    grid[3][9] = "#"
    print("Blocked now" if find_exit(grid) is None else "Still open")


if __name__ == "__main__":
    main()
