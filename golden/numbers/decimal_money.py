import math
from decimal import ROUND_HALF_UP

from unsharp_support import (
    Decimal96,
    decimal_to_float,
    format_double,
    format_number,
    round_decimal,
)

# Every quotient is rounded before it is printed, so Python's own Decimal will do.
price = Decimal96("19.99")
quantity = 7
total = price * quantity
tax = round_decimal(total * Decimal96("8.25") / 100, 2, ROUND_HALF_UP)
share = (total + tax) / 3
print(
    f"{total:zf} {tax:zf} {format_number(share, 'F2')} {round_decimal(share, 1):zf} "
    f"{int(share)} {total > 100}"
)
print(
    f"{Decimal96('0.1'):zf} {format_double(decimal_to_float(price))} "
    f"{round_decimal(Decimal96('2.5'), 3):zf} {Decimal96(math.floor(-share)):zf}"
)
