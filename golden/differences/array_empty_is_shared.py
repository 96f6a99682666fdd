from unsharp_support import empty_array


class Basket:
    def __init__(self) -> None:
        self.coupons: list[str] = empty_array("System.String")

    @property
    def untouched(self) -> bool:
        return self.coupons is empty_array("System.String")


# Array.Empty returns one shared array for each element type.
basket = Basket()
print(basket.untouched)
basket.coupons = []
print(basket.untouched)
