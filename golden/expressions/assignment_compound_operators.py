import math
from decimal import Decimal

from unsharp_support import float32, format_double, format_single, int8, int16, rem

n = -47
n += 2
previous_n = n
n -= 5
previous_n_value = n
n *= 3
other_previous_n = n
n = int(n / 4)
value = n
n = rem(n, 10)
other_value = n
n <<= 3
next_previous_n = n
n >>= 1
inner_previous_n = n
n &= 0xFF
new_previous_n = n
n |= 3
extra_previous_n = n
n ^= 16
print(
    f"{previous_n} {previous_n_value} {other_previous_n} {value} {other_value} "
    f"{next_previous_n} {inner_previous_n} {new_previous_n} {extra_previous_n} {n}"
)

total = 100
total -= 10 - 3
total *= 1 + 1
total //= 2 * 2
total %= 4 + 3
print(total)

share = 7.0
share /= 2
share += 1 // 2
share = math.fmod(share, -2)
print(format_double(share))

height = 32000
height = int16(height + 1000)
tilt = 100
tilt = int8(tilt * 2)
stock = 3
stock = (stock - 5) & 0xFFFF
print(f"{height} {tilt} {stock}")

offset = 5
offset += ord("A")
bill = Decimal("10.00")
bill *= 3
bill /= 8
scale = 1.0
scale = float32(scale * float32(1.1))
scale = float32(scale * scale)
print(f"{offset} {bill} {format_single(scale)}")
