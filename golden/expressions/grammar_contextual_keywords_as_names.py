from dataclasses import dataclass


@dataclass(eq=False)
class Transfer:
    _amount: int = 0
    from_: str = "bank"
    into: str = "wallet"

    @property
    def value(self) -> int:
        return self._amount

    @value.setter
    def value(self, value: int) -> None:
        self._amount = value * 2

    def get(self, set_: int) -> int:
        return set_ + self.value

    def where(self, ascending: bool) -> str:
        return self.from_ if ascending else self.into


def add(on: int, by: int) -> int:
    return on + by


def main() -> None:
    var = 1
    yield_, async_ = 2, 3
    await_, dynamic, partial = 4, 5, 6
    select, group = 7, 8
    join, let = 9, 10
    when, record, global_ = 11, 12, 13
    and_, or_ = 1, 2
    not_, with_ = 3, 4
    init, required, file = 5, 6, 7
    if_, number = 20, 30
    lambda_, pass_, none = 40, 50, 60

    yield_ += var
    async_ = await_ * dynamic
    record += 1
    print(f"{var} {yield_} {async_} {partial} {record} {global_}")
    print(add(by=select + group, on=join - let) + when)
    print(and_ + or_ * not_ - with_ + init * required - file)
    print(if_ + number + lambda_ + pass_ + none)

    transfer = Transfer()
    transfer.value = 4
    transfer.from_ = "card"
    print(
        f"{transfer.get(set_=1)} {transfer.where(ascending=True)} "
        f"{transfer.where(False)}"
    )
    print(",".join(str(n + select) for n in [1, 2]))


if __name__ == "__main__":
    main()
