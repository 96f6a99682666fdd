import math
from decimal import (
    ROUND_CEILING,
    ROUND_DOWN,
    ROUND_FLOOR,
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
    Decimal,
)

from unsharp_support import (
    ceil_double,
    div,
    float32,
    format_double,
    format_fixed,
    format_single,
    fused_multiply_add,
    ieee,
    log_in_base,
    rem,
    round_decimal,
    round_double,
    sign_of,
)

real = 0.625
single = 0.625
money = -Decimal("2.345")

print(
    f"{math.sin(real):.5f} {math.cos(real):.5f} {format_fixed(math.tan(real), '.5f')} "
    f"{math.atan(real):.5f}"
)
print(
    f"{math.tanh(real):.5f} {format_fixed(math.asinh(real), '.5f')} "
    f"{format_fixed(math.cbrt(real), '.5f')} {format_fixed(math.asin(real), '.5f')}"
)
print(
    f"{format_fixed(math.acos(real), '.5f')} {format_fixed(math.sinh(real), '.5f')} "
    f"{format_fixed(math.cosh(real), '.5f')} {format_fixed(math.atanh(real), '.5f')}"
)
print(
    f"{math.exp(real):.5f} {math.log(real):.5f} {format_fixed(math.log2(real), '.5f')} "
    f"{math.log10(real):.5f} {math.sqrt(real):.5f}"
)
print(
    f"{format_fixed(math.acosh(real + 1), '.5f')} "
    f"{format_fixed(math.log(real, 3), '.5f')} {format_double(real**3)} "
    f"{format_double(math.copysign(real, -1))} {math.atan2(real, 1):.5f}"
)

print(
    f"{float32(math.sin(single)):.5f} {float32(math.cos(single)):.5f} "
    f"{format_fixed(float32(math.tan(single)), '.5f')} {float32(math.atan(single)):.5f}"
)
print(
    f"{float32(math.tanh(single)):.5f} "
    f"{format_fixed(float32(math.asinh(single)), '.5f')} "
    f"{format_fixed(float32(math.cbrt(single)), '.5f')} "
    f"{format_fixed(float32(math.asin(single)), '.5f')}"
)
print(
    f"{format_fixed(float32(math.acos(single)), '.5f')} "
    f"{format_fixed(float32(math.sinh(single)), '.5f')} "
    f"{format_fixed(float32(math.cosh(single)), '.5f')} "
    f"{format_fixed(float32(math.atanh(single)), '.5f')}"
)
print(
    f"{float32(math.exp(single)):.5f} {float32(math.log(single)):.5f} "
    f"{format_fixed(float32(math.log2(single)), '.5f')} "
    f"{float32(math.log10(single)):.5f} {float32(math.sqrt(single)):.5f}"
)
print(
    f"{format_fixed(float32(math.acosh(float32(single + 1))), '.5f')} "
    f"{format_fixed(float32(log_in_base(single, 3, float32)), '.5f')} "
    f"{format_single(float32(single**3))} "
    f"{format_single(float32(math.copysign(single, -1)))} "
    f"{float32(math.atan2(single, 1)):.5f}"
)

print(
    f"{math.sin(real):.5f} {math.cos(real):.5f} {format_fixed(math.tan(real), '.5f')} "
    f"{math.atan(real):.5f}"
)
print(
    f"{math.tanh(real):.5f} {format_fixed(math.asinh(real), '.5f')} "
    f"{format_fixed(math.cbrt(real), '.5f')} {format_fixed(math.asin(real), '.5f')}"
)
print(
    f"{format_fixed(math.acos(real), '.5f')} {format_fixed(math.sinh(real), '.5f')} "
    f"{format_fixed(math.cosh(real), '.5f')} {format_fixed(math.atanh(real), '.5f')}"
)
print(
    f"{math.exp(real):.5f} {math.log(real):.5f} {format_fixed(math.log2(real), '.5f')} "
    f"{math.log10(real):.5f} {math.sqrt(real):.5f}"
)
print(
    f"{format_fixed(math.acosh(real + 1), '.5f')} "
    f"{format_fixed(math.log(real, 3), '.5f')} {format_double(real**3)} "
    f"{format_double(math.copysign(real, -1))} {math.atan2(real, 1):.5f}"
)
print(
    f"{format_double(math.pi)} {format_double(math.e)} {format_double(math.tau)} "
    f"{format_single(float32(math.pi))} {format_single(float32(math.e))} "
    f"{format_double(math.pi)} {format_double(math.e)}"
)
print(
    f"{format_double(math.hypot(3, 4))} {format_double(30.0 * math.pi / 180)} "
    f"{format_double(real * 180 / math.pi)} "
    f"{format_double(ieee(math.remainder, 7.0, 2.0))}"
)
print(
    f"{format_single(abs(-single))} {sign_of(single)} "
    f"{format_single(min(single, 1.0))} {format_single(max(single, 1.0))}"
)

print(
    f"{format_double(round(real, 0))} {format_double(round_double(real, 2))} "
    f"{format_double(round_double(real, 0, ROUND_DOWN))}"
)
print(
    f"{format_double(round_double(real, 2, ROUND_HALF_UP))} "
    f"{format_double(float(math.floor(-real)))} {format_double(ceil_double(-real))} "
    f"{format_double(math.modf(-real)[1])}"
)
print(
    f"{round_decimal(money, 0)} {round_decimal(money, 2)} "
    f"{round_decimal(money, 0, ROUND_DOWN)}"
)
print(
    f"{round_decimal(money, 2, ROUND_HALF_UP)} {Decimal(math.floor(-money))} "
    f"{Decimal(math.ceil(-money))} {Decimal(int(-money))}"
)
print(
    f"{format_single(round(single, 0))} "
    f"{format_single(float32(round_double(float32(single * 10**2), 0) / 10**2 if abs(single) < 100000000.0 else single))} "
    f"{format_single(round_double(single, 0, ROUND_DOWN))}"
)
print(
    f"{format_single(float32(round_double(float32(single * 10**2), 0, ROUND_HALF_UP) / 10**2 if abs(single) < 100000000.0 else single))} "
    f"{format_single(float(math.floor(-single)))} "
    f"{format_single(ceil_double(-single))} {format_single(math.modf(-single)[1])}"
)
print(
    f"{format_double(round(real, 0))} {format_double(round_double(real, 2))} "
    f"{format_double(round_double(real, 0, ROUND_DOWN))}"
)
print(
    f"{format_double(round_double(real, 2, ROUND_HALF_UP))} "
    f"{format_double(float(math.floor(-real)))} {format_double(ceil_double(-real))} "
    f"{format_double(math.modf(-real)[1])}"
)
print(
    f"{round_decimal(money, 0)} {round_decimal(money, 2)} "
    f"{round_decimal(money, 0, ROUND_DOWN)}"
)
print(
    f"{round_decimal(money, 2, ROUND_HALF_UP)} {Decimal(math.floor(-money))} "
    f"{Decimal(math.ceil(-money))} {Decimal(int(-money))}"
)
for mode in [ROUND_HALF_EVEN, ROUND_FLOOR, ROUND_CEILING]:
    print(
        f"{format_double(round_double(real, 2, mode))} {round_decimal(money, 2, mode)}"
    )

some_s_byte = -9
print(
    f"{max(some_s_byte, 5)} {min(some_s_byte, 5)} {min(max(some_s_byte, 1), 5)} "
    f"{abs(some_s_byte)} {sign_of(some_s_byte)}"
)

some_byte = 9
print(f"{max(some_byte, 5)} {min(some_byte, 5)} {min(max(some_byte, 1), 5)}")

some_int16 = -9
print(
    f"{max(some_int16, 5)} {min(some_int16, 5)} {min(max(some_int16, 1), 5)} "
    f"{abs(some_int16)} {sign_of(some_int16)}"
)

some_u_int16 = 9
print(f"{max(some_u_int16, 5)} {min(some_u_int16, 5)} {min(max(some_u_int16, 1), 5)}")

some_int32 = -9
print(
    f"{max(some_int32, 5)} {min(some_int32, 5)} {min(max(some_int32, 1), 5)} "
    f"{abs(some_int32)} {sign_of(some_int32)}"
)
print(
    f"{max(some_int32, 5)} {min(some_int32, 5)} {min(max(some_int32, 1), 5)} "
    f"{abs(some_int32)} {sign_of(some_int32)}"
)
quotient, rest_int32 = div(some_int32, 4), rem(some_int32, 4)
print(
    f"{quotient} {rest_int32} {divmod(-some_int32, 4)} "
    f"{(div(some_int32, -4), rem(some_int32, -4))}"
)
print(f"{some_int32 % 2 == 0} {some_int32 % 2 == 1} {some_int32 < 0} {some_int32 >= 0}")

some_u_int32 = 9
print(f"{max(some_u_int32, 5)} {min(some_u_int32, 5)} {min(max(some_u_int32, 1), 5)}")

some_int64 = -9
print(
    f"{max(some_int64, 5)} {min(some_int64, 5)} {min(max(some_int64, 1), 5)} "
    f"{abs(some_int64)} {sign_of(some_int64)}"
)
print(
    f"{max(some_int64, 5)} {min(some_int64, 5)} {min(max(some_int64, 1), 5)} "
    f"{abs(some_int64)} {sign_of(some_int64)}"
)
quotient, rest_int64 = div(some_int64, 4), rem(some_int64, 4)
print(
    f"{quotient} {rest_int64} {divmod(-some_int64, 4)} "
    f"{(div(some_int64, -4), rem(some_int64, -4))}"
)
print(f"{some_int64 % 2 == 0} {some_int64 % 2 == 1} {some_int64 < 0} {some_int64 >= 0}")

some_u_int64 = 9
print(f"{max(some_u_int64, 5)} {min(some_u_int64, 5)} {min(max(some_u_int64, 1), 5)}")

some_single = -9.0
print(
    f"{format_single(max(some_single, 5.0))} {format_single(min(some_single, 5.0))} "
    f"{format_single(min(max(some_single, 1.0), 5.0))} "
    f"{format_single(abs(some_single))} {sign_of(some_single)}"
)

some_double = -9.0
print(
    f"{format_double(max(some_double, 5.0))} {format_double(min(some_double, 5.0))} "
    f"{format_double(min(max(some_double, 1.0), 5.0))} "
    f"{format_double(abs(some_double))} {sign_of(some_double)}"
)
print(
    f"{format_double(max(some_double, 5.0))} {format_double(min(some_double, 5.0))} "
    f"{format_double(min(max(some_double, 1.0), 5.0))} "
    f"{format_double(abs(some_double))} {sign_of(some_double)}"
)

some_decimal = Decimal(-9)
print(
    f"{max(some_decimal, Decimal(5))} {min(Decimal(5), some_decimal)} "
    f"{min(max(some_decimal, Decimal(1)), Decimal(5))} {abs(some_decimal)} "
    f"{sign_of(some_decimal)}"
)
print(
    f"{max(some_decimal, Decimal(5))} {min(Decimal(5), some_decimal)} "
    f"{min(max(some_decimal, Decimal(1)), Decimal(5))} {abs(some_decimal)} "
    f"{sign_of(some_decimal)}"
)
print(2_000_000_000 * some_int32)

print(
    f"{float32(math.sin(single)):.5f} {float32(math.cos(single)):.5f} "
    f"{format_fixed(float32(math.tan(single)), '.5f')} {float32(math.atan(single)):.5f}"
)
print(
    f"{float32(math.tanh(single)):.5f} "
    f"{format_fixed(float32(math.asinh(single)), '.5f')} "
    f"{format_fixed(float32(math.cbrt(single)), '.5f')} "
    f"{format_fixed(float32(math.asin(single)), '.5f')}"
)
print(
    f"{format_fixed(float32(math.acos(single)), '.5f')} "
    f"{format_fixed(float32(math.sinh(single)), '.5f')} "
    f"{format_fixed(float32(math.cosh(single)), '.5f')} "
    f"{format_fixed(float32(math.atanh(single)), '.5f')}"
)
print(
    f"{float32(math.exp(single)):.5f} {float32(math.log(single)):.5f} "
    f"{format_fixed(float32(math.log2(single)), '.5f')} "
    f"{float32(math.log10(single)):.5f} {float32(math.sqrt(single)):.5f}"
)
print(
    f"{format_fixed(float32(math.acosh(float32(single + 1))), '.5f')} "
    f"{format_fixed(float32(log_in_base(single, 3, float32)), '.5f')} "
    f"{format_single(float32(single**3))} "
    f"{format_single(float32(math.copysign(single, -1)))}"
)
print(
    f"{float32(math.atan2(single, 1)):.5f} {format_single(min(single, 1.0))} "
    f"{format_single(max(single, 1.0))} {format_single(min(max(single, 1.0), 2.0))}"
)
print(
    f"{format_single(abs(single))} {sign_of(single)} {format_single(float32(math.pi))} "
    f"{format_single(float32(math.tau))} {format_double(math.tau)} "
    f"{format_double(fused_multiply_add(2.0, 1 - real, 10.0 * real))}"
)
print(
    f"{format_double(ieee(math.ldexp, real, 4))} "
    f"{format_double(math.nextafter(real, math.inf))} "
    f"{format_double(math.nextafter(real, -math.inf))} "
    f"({format_double(ieee(math.sin, 0.0))}, {format_double(ieee(math.cos, 0.0))})"
)
