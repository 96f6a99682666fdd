import math
from decimal import ROUND_HALF_UP, Decimal

from unsharp_support import format_double, format_number, round_decimal

# Every quotient is rounded before it is printed, so Python's own Decimal will do.
price = Decimal("19.99")
quantity = 7
total = price * quantity
tax = round_decimal(total * Decimal("8.25") / 100, 2, ROUND_HALF_UP)
share = (total + tax) / 3
print(
    f"{total} {tax} {format_number(share, 'F2')} {round_decimal(share, 1)} "
    f"{int(share)} {total > 100}"
)
print(
    f"{Decimal('0.1')} {format_double(float(price))} "
    f"{round_decimal(Decimal('2.5'), 3)} {Decimal(math.floor(-share))}"
)
