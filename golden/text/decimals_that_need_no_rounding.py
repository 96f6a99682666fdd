from decimal import Decimal

from unsharp_support import format_number

# Sums and whole multiples of cents stay in cents, so no format here has a midpoint to round.
price, discount = Decimal("1299.5"), Decimal("0.25")
total = 3 * price - discount
print(f"{total:.2f} {total:>12,.2f} {format_number(total, 'F1')}")
