from unsharp_support import checked_index, div32, int32, rem, rem32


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
    counter.total = div32(counter.total, amount(2))
    print()
    counter = find()
    counter.total = rem32(counter.total, amount(3))
    print()
    counter = find()
    counter.total = int32(counter.total + 1)
    print()
    find().log += str(amount(8))
    print(COUNTER.log)

    data = [-15, 25, -35]
    at = 0
    data[checked_index(at)] = int(data[checked_index(at)] / 2)
    at += 1
    data[checked_index(at)] = int32(data[checked_index(at)] + (at + 1))
    at += 1
    data[checked_index(at)] = rem(data[checked_index(at)], 4)
    at += 1
    print(f"{' '.join(map(str, data))} at={at}")

    levels = [250, 3]
    at = 0
    levels[checked_index(at)] = (levels[checked_index(at)] + 10) & 0xFF
    at += 1
    print(f"{levels[0]} {levels[1]} at={at}")


if __name__ == "__main__":
    main()
