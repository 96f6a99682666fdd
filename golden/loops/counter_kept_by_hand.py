def number(names: list[str]) -> None:
    for place, name in enumerate(names, start=1):
        if name == "":
            continue
        print(f"{place}. {name}")


def number_unless_empty(names: list[str]) -> None:
    place = 1
    for name in names:
        if name == "":
            continue
        print(f"{place}. {name}")
        place += 1


def print_(grid: list[list[int]]) -> None:
    for row in grid:
        for number in row:
            print(number, end="")
        print()


number(["Ada", "", "Cy"])
number_unless_empty(["Ada", "", "Cy"])
print_([[1, 2], [3, 4]])
