from decimal import Decimal

from unsharp_support import format_number

# G0 drops the trailing zeros of a decimal.
price = Decimal("1.10")
print(format_number(price, "G0"))
