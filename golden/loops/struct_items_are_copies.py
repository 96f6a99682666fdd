from collections.abc import Callable
from copy import copy
from dataclasses import dataclass


@dataclass
class Cell:
    value: int = 0


cells = [Cell() for _ in range(2)]
for cell in cells:
    print(cell.value)
for item in cells:
    cell = copy(item)
    cells[0].value = 5
    print(cell.value)
later: list[Callable[[], int]] = []
for item in cells:
    cell = copy(item)
    later.append(lambda cell=cell: cell.value)
cells[0].value = 100
print(later[0]())
