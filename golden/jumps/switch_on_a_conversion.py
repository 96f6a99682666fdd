class Meters:
    def __init__(self, value: int) -> None:
        self._value = value

    @property
    def value(self) -> int:
        return self._value

    def to_int(self) -> int:
        return self.value


match Meters(2).to_int():
    case 1:
        print("one")
    case 2:
        print("two")
