class Sheet:
    def __init__(self) -> None:
        self._cells: dict[str, int] = {}

    def __getitem__(self, name: str) -> int:
        print(f"get({name}) ", end="")
        return self._cells.get(name, 0)

    def __setitem__(self, name: str, value: int) -> None:
        print(f"set({name},{value}) ", end="")
        self._cells[name] = min(value, 100)

    def get_column(self, column: str, row: int = 1) -> int:
        return self[f"{column}{row}"]

    def set_column(self, column: str, row: int = 1, value: int = None) -> None:
        self[f"{column}{row}"] = value


def main() -> None:
    sheet = Sheet()
    sheet["A1"] = 5
    sheet.set_column("B", 2, sheet.get_column("A", 1) + 1)
    print()
    previous_value = sheet["A1"]
    sheet["A1"] = previous_value + 1
    print(previous_value)
    value = sheet.get_column("B", 2) + 1
    sheet.set_column("B", 2, value)
    print(value)
    sheet["C3"] = 500
    print(500)
    value = sheet["C3"] + 1
    sheet["C3"] = value
    print(value)
    print(sheet["C3"])


if __name__ == "__main__":
    main()
