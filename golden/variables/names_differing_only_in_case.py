from unsharp_support import int32


class Basket:
    LIMIT = 9

    def __init__(self) -> None:
        self.limit = 5
        self._count = 1
        self._count_ = 20
        self._count__ = 300
        self.item_count = 2
        self._item_count = 3
        self.item_count_ = 4

    @property
    def count(self) -> int:
        return int32(self._count + self._count_ + self._count__)

    def get_url(self) -> str:
        return "upper"

    def get_url_(self) -> str:
        return "mixed"

    def add(self, count: int, count_value: int) -> int:
        self._count = int32(self._count + count)
        return int32(count_value - count + self.count)


def total(n: int) -> int:
    return int32(n * 2)


def main() -> None:
    n, i = 1, 10
    max_value, other_max_value, next_max_value = 2, 3, 4
    for j in range(2):
        for k in range(5, 7):
            n += j * k
    print(f"{n} {i} {max_value} {other_max_value} {next_max_value}")

    total_value = total(i)
    total_value = int32(total_value + total(total_value))
    print(total_value)

    basket = Basket()
    basket._item_count = int32(basket._item_count * 10)
    print(f"{basket.item_count} {basket._item_count} {basket.item_count_}")
    print(f"{Basket.LIMIT} {basket.limit} {basket.get_url()} {basket.get_url_()}")
    print(f"{basket.add(count_value=1000, count=4)} {basket.count}")


if __name__ == "__main__":
    main()
