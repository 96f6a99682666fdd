from decimal import Decimal


# Python keeps the sign of these zeros; .NET does not print it.
def interest(balance: Decimal, rate: Decimal) -> Decimal:
    return balance * rate


debt = Decimal("5.00") - 10
print(f"{interest(debt, Decimal(0)):zf} {debt % 5:zf}")
