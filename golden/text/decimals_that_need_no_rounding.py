from unsharp_support import Decimal96, format_number

# Sums and whole multiples of cents stay in cents, so no format here has a midpoint to round.
price, discount = Decimal96("1299.5"), Decimal96("0.25")
total = 3 * price - discount
print(f"{total:z.2f} {format(total, 'z,.2f'):>12} {format_number(total, 'F1')}")
