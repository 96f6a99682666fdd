from unsharp_support import Decimal96, format_number

# G0 drops the trailing zeros of a decimal.
price = Decimal96("1.10")
print(format_number(price, "G0"))
