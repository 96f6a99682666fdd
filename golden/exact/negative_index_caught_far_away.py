from unsharp_support import checked_index, error_class, list_index, type_name


class Catalogue:
    def __init__(self) -> None:
        self._codes = ["A1", "B2", "C3"]
        self._prices = [150, 275, 990]
        self._shelves = ["front", "middle", "back"]

    def price(self, code: str) -> int:
        return self._prices[
            checked_index(self._codes.index(code) if code in self._codes else -1)
        ]

    def reprice(self, code: str, price: int) -> None:
        self._prices[
            checked_index(self._codes.index(code) if code in self._codes else -1)
        ] = price

    def shelf_before(self, shelf: str) -> str:
        return self._shelves[
            list_index(
                self._shelves,
                (self._shelves.index(shelf) if shelf in self._shelves else -1) - 1,
            )
        ]

    def letter_before(self, code: str, digit: str) -> str:
        return code[checked_index(code.find(digit) - 1)]


def handle(catalogue: Catalogue, words: list[str]) -> str:
    match words[0]:
        case "price":
            return str(catalogue.price(words[1]))
        case "before":
            return catalogue.shelf_before(words[1])
        case "letter":
            return catalogue.letter_before(words[1], "2")
        case _:
            catalogue.reprice(words[1], 1)
            return "done"


def main() -> None:
    catalogue = Catalogue()
    commands = [
        "price B2",
        "price Z9",
        "before back",
        "before front",
        "letter B2",
        "letter C3",
        "clear Z9",
        "price C3",
    ]
    for command in commands:
        try:
            print(f"{command}: {handle(catalogue, command.split(' '))}")
        except Exception as error:
            print(f"{command}: failed with {type_name(error_class(error))}")


if __name__ == "__main__":
    main()
