from unsharp_support import ArgumentOutOfRangeError, int32


class Roman:
    _VALUES = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1]
    _SYMBOLS = ["M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"]

    _DIGITS = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}

    @staticmethod
    def from_(number: int) -> str:
        if number < 1 or number > 3999:
            raise ArgumentOutOfRangeError(
                "Only 1 to 3999 can be written. (Parameter 'number')"
            )

        result = ""
        i = 0
        while i < len(Roman._VALUES) and number > 0:
            while number >= Roman._VALUES[i]:
                result += Roman._SYMBOLS[i]
                number -= Roman._VALUES[i]
            i += 1
        return result

    @staticmethod
    def parse(text: str) -> int:
        total = 0
        for i in range(len(text)):
            value = Roman._DIGITS[text[i]]
            subtract = i + 1 < len(text) and value < Roman._DIGITS[text[i + 1]]
            total += -value if subtract else value
        return int32(total)


def main() -> None:
    for year in [4, 49, 1666, 1994, 3999, 0]:
        try:
            numeral = Roman.from_(year)
            print(f"{year:>4} = {numeral:<10} = {Roman.parse(numeral)}")
        except ArgumentOutOfRangeError as ex:
            print(f"{year:>4}: {ex}")

    try:
        print(Roman.parse("XIZ"))
    except KeyError:
        print("XIZ is not a Roman numeral")


if __name__ == "__main__":
    main()
