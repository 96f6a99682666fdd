from decimal import Decimal

values: list[int | None] = [None, 0, 5]

for a in values:
    for b in values:
        print(
            f"{'' if a is None else a!s:>1}|{'' if b is None else b!s:>1}: {a == b} "
            f"{a != b} {a is not None and b is not None and a < b} "
            f"{a is not None and b is not None and a <= b} "
            f"{a is not None and b is not None and a > b} "
            f"{a is not None and b is not None and a >= b} "
            f"{a is None or b is None or a >= b}"
        )

budget: Decimal | None = None
if budget is not None and budget > 100:
    print("over")
elif budget is not None and budget <= 100:
    print("within")
else:
    print("no budget")

half = 0.5
print(
    f"{half is not None and values[2] is not None and half < values[2]} "
    f"{half is not None and values[0] is not None and half > values[0]} "
    f"{budget is None}"
)

answered: bool | None = None
print(f"{answered is True} {answered is False} {answered is not False}")
