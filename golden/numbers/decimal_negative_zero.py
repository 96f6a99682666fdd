from unsharp_support import Decimal96


# Python keeps the sign of these zeros; .NET does not print it.
def interest(balance: Decimal96, rate: Decimal96) -> Decimal96:
    return balance * rate


debt = Decimal96("5.00") - 10
print(f"{interest(debt, Decimal96(0)):zf} {debt % 5:zf}")
