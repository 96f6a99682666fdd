from unsharp_support import array_index, checked_int32, checked_rem, div, int32, rem


class Counter:
    def __init__(self) -> None:
        self._total = -7
        self.log = ""

    @property
    def total(self) -> int:
        print("get ", end="")
        return self._total

    @total.setter
    def total(self, value: int) -> None:
        print(f"set({value}) ", end="")
        self._total = value


COUNTER = Counter()


def find() -> Counter:
    print("find ", end="")
    return COUNTER


def amount(n: int) -> int:
    print("amount ", end="")
    return n


def main() -> None:
    counter = find()
    counter.total = int32(counter.total + amount(-2))
    print()
    counter = find()
    counter.total = checked_int32(div(counter.total, amount(2)))
    print()
    counter = find()
    counter.total = checked_rem(counter.total, amount(3), "Int32")
    print()
    counter = find()
    counter.total = int32(counter.total + 1)
    print()
    find().log += str(amount(8))
    print(COUNTER.log)

    data = [-15, 25, -35]
    at = 0
    data[array_index(data, at)] = int(data[array_index(data, at)] / 2)
    at += 1
    data[array_index(data, at)] = int32(data[array_index(data, at)] + (at + 1))
    at += 1
    data[array_index(data, at)] = rem(data[array_index(data, at)], 4)
    at += 1
    print(f"{' '.join(map(str, data))} at={at}")

    levels = [250, 3]
    at = 0
    levels[array_index(levels, at)] = (levels[array_index(levels, at)] + 10) & 0xFF
    at += 1
    print(f"{levels[0]} {levels[1]} at={at}")


if __name__ == "__main__":
    main()
