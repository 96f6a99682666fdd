class Level:
    def __init__(self, value: int) -> None:
        self._value = value

    def to_int(self) -> int:
        return self._value

    @staticmethod
    def offset(first: int = 0, second: int = 3) -> int:
        return first + second


match Level(2).to_int():
    case 1:
        print("low")
    case 2:
        print("high")
print(Level.offset() + Level.offset(1))
