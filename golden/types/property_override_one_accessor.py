from unsharp_support import int32


class Product:
    def __init__(self) -> None:
        self._stock = 5
        self._name = "product"
        self._rank = 1

    @property
    def stock(self) -> int:
        return self._stock

    @stock.setter
    def stock(self, value: int) -> None:
        self._stock = value

    @property
    def name(self) -> str:
        return self._name

    @name.setter
    def name(self, value: str) -> None:
        self._name = value

    @property
    def rank(self) -> int:
        return self._rank

    @rank.setter
    def rank(self, value: int) -> None:
        self._rank = value

    @property
    def base_rank(self) -> int:
        return self.rank


class AuditedProduct(Product):
    def __init__(self) -> None:
        super().__init__()
        self._audited_product_rank = 2

    @property
    def stock(self) -> int:
        return super().stock

    @stock.setter
    def stock(self, value: int) -> None:
        print(f"stock {self.stock} -> {value}")
        Product.stock.fset(self, value)

    @property
    def name(self) -> str:
        return super().name.upper()

    @name.setter
    def name(self, value: str) -> None:
        Product.name.fset(self, value)

    @property
    def rank(self) -> int:
        return self._audited_product_rank

    @rank.setter
    def rank(self, value: int) -> None:
        self._audited_product_rank = value

    def ranks(self) -> str:
        return f"{super().rank} {self.rank} {self.base_rank}"


def main() -> None:
    audited = AuditedProduct()
    product = audited
    product.stock = int32(product.stock + 3)
    product.name = "lamp"
    print(f"{product.stock} {product.name}")
    product.rank = 9
    print(audited.ranks())


if __name__ == "__main__":
    main()
