import math
from decimal import (
    ROUND_CEILING,
    ROUND_DOWN,
    ROUND_FLOOR,
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
)

from unsharp_support import (
    Decimal96,
    ceil_double,
    div,
    divide,
    float32,
    format_double,
    format_number,
    format_single,
    ieee,
    ieee_log,
    ieee_max,
    ieee_min,
    ieee_pow,
    ieee_sqrt,
    rem,
    round_decimal,
    round_double,
    sign_of,
)

real = 0.625
single = 0.625
money = -Decimal96("2.345")

print(
    f"{format_number(ieee(math.sin, real), 'F5')} "
    f"{format_number(ieee(math.cos, real), 'F5')} "
    f"{format_number(ieee(math.tan, real), 'F5')} "
    f"{format_number(ieee(math.atan, real), 'F5')}"
)
print(
    f"{format_number(ieee(math.tanh, real), 'F5')} "
    f"{format_number(ieee(math.asinh, real), 'F5')} "
    f"{format_number(ieee(math.cbrt, real), 'F5')} "
    f"{format_number(ieee(math.asin, real), 'F5')}"
)
print(
    f"{format_number(ieee(math.acos, real), 'F5')} "
    f"{format_number(ieee(math.sinh, real), 'F5')} "
    f"{format_number(ieee(math.cosh, real), 'F5')} "
    f"{format_number(ieee(math.atanh, real), 'F5')}"
)
print(
    f"{format_number(ieee(math.exp, real), 'F5')} "
    f"{format_number(ieee_log(real), 'F5')} "
    f"{format_number(ieee_log(real, math.log2), 'F5')} "
    f"{format_number(ieee_log(real, math.log10), 'F5')} "
    f"{format_number(ieee_sqrt(real), 'F5')}"
)
print(
    f"{format_number(ieee(math.acosh, real + 1), 'F5')} "
    f"{format_number(divide(ieee_log(real), ieee_log(3)), 'F5')} "
    f"{format_double(ieee_pow(real, 3))} {format_double(math.copysign(real, -1))} "
    f"{format_number(math.atan2(real, 1), 'F5')}"
)

print(
    f"{format_number(float32(ieee(math.sin, single)), 'F5')} "
    f"{format_number(float32(ieee(math.cos, single)), 'F5')} "
    f"{format_number(float32(ieee(math.tan, single)), 'F5')} "
    f"{format_number(float32(ieee(math.atan, single)), 'F5')}"
)
print(
    f"{format_number(float32(ieee(math.tanh, single)), 'F5')} "
    f"{format_number(float32(ieee(math.asinh, single)), 'F5')} "
    f"{format_number(float32(ieee(math.cbrt, single)), 'F5')} "
    f"{format_number(float32(ieee(math.asin, single)), 'F5')}"
)
print(
    f"{format_number(float32(ieee(math.acos, single)), 'F5')} "
    f"{format_number(float32(ieee(math.sinh, single)), 'F5')} "
    f"{format_number(float32(ieee(math.cosh, single)), 'F5')} "
    f"{format_number(float32(ieee(math.atanh, single)), 'F5')}"
)
print(
    f"{format_number(float32(ieee(math.exp, single)), 'F5')} "
    f"{format_number(float32(ieee_log(single)), 'F5')} "
    f"{format_number(float32(ieee_log(single, math.log2)), 'F5')} "
    f"{format_number(float32(ieee_log(single, math.log10)), 'F5')} "
    f"{format_number(float32(ieee_sqrt(single)), 'F5')}"
)
print(
    f"{format_number(float32(ieee(math.acosh, float32(single + 1))), 'F5')} "
    f"{format_number(float32(divide(ieee_log(single), ieee_log(3))), 'F5')} "
    f"{format_single(float32(ieee_pow(single, 3)))} "
    f"{format_single(float32(math.copysign(single, -1)))} "
    f"{format_number(float32(math.atan2(single, 1)), 'F5')}"
)

print(
    f"{format_number(ieee(math.sin, real), 'F5')} "
    f"{format_number(ieee(math.cos, real), 'F5')} "
    f"{format_number(ieee(math.tan, real), 'F5')} "
    f"{format_number(ieee(math.atan, real), 'F5')}"
)
print(
    f"{format_number(ieee(math.tanh, real), 'F5')} "
    f"{format_number(ieee(math.asinh, real), 'F5')} "
    f"{format_number(ieee(math.cbrt, real), 'F5')} "
    f"{format_number(ieee(math.asin, real), 'F5')}"
)
print(
    f"{format_number(ieee(math.acos, real), 'F5')} "
    f"{format_number(ieee(math.sinh, real), 'F5')} "
    f"{format_number(ieee(math.cosh, real), 'F5')} "
    f"{format_number(ieee(math.atanh, real), 'F5')}"
)
print(
    f"{format_number(ieee(math.exp, real), 'F5')} "
    f"{format_number(ieee_log(real), 'F5')} "
    f"{format_number(ieee_log(real, math.log2), 'F5')} "
    f"{format_number(ieee_log(real, math.log10), 'F5')} "
    f"{format_number(ieee_sqrt(real), 'F5')}"
)
print(
    f"{format_number(ieee(math.acosh, real + 1), 'F5')} "
    f"{format_number(divide(ieee_log(real), ieee_log(3)), 'F5')} "
    f"{format_double(ieee_pow(real, 3))} {format_double(math.copysign(real, -1))} "
    f"{format_number(math.atan2(real, 1), 'F5')}"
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
    f"{format_single(ieee_min(single, 1.0))} {format_single(ieee_max(single, 1.0))}"
)

print(
    f"{format_double(round(real, 0))} {format_double(round_double(real, 2))} "
    f"{format_double(round_double(real, 0, ROUND_DOWN))}"
)
print(
    f"{format_double(round_double(real, 2, ROUND_HALF_UP))} "
    f"{format_double(round_double(-real, 0, ROUND_FLOOR))} "
    f"{format_double(ceil_double(-real))} "
    f"{format_double(round_double(-real, 0, ROUND_DOWN))}"
)
print(
    f"{round_decimal(money, 0):zf} {round_decimal(money, 2):zf} "
    f"{round_decimal(money, 0, ROUND_DOWN):zf}"
)
print(
    f"{round_decimal(money, 2, ROUND_HALF_UP):zf} {Decimal96(math.floor(-money)):zf} "
    f"{Decimal96(math.ceil(-money)):zf} {Decimal96(int(-money)):zf}"
)
print(
    f"{format_single(round(single, 0))} "
    f"{format_single(float32(round_double(float32(single * 10**2), 0) / 10**2))} "
    f"{format_single(round_double(single, 0, ROUND_DOWN))}"
)
print(
    f"{format_single(float32(round_double(float32(single * 10**2), 0, ROUND_HALF_UP) / 10**2))} "
    f"{format_single(round_double(-single, 0, ROUND_FLOOR))} "
    f"{format_single(ceil_double(-single))} "
    f"{format_single(round_double(-single, 0, ROUND_DOWN))}"
)
print(
    f"{format_double(round(real, 0))} {format_double(round_double(real, 2))} "
    f"{format_double(round_double(real, 0, ROUND_DOWN))}"
)
print(
    f"{format_double(round_double(real, 2, ROUND_HALF_UP))} "
    f"{format_double(round_double(-real, 0, ROUND_FLOOR))} "
    f"{format_double(ceil_double(-real))} "
    f"{format_double(round_double(-real, 0, ROUND_DOWN))}"
)
print(
    f"{round_decimal(money, 0):zf} {round_decimal(money, 2):zf} "
    f"{round_decimal(money, 0, ROUND_DOWN):zf}"
)
print(
    f"{round_decimal(money, 2, ROUND_HALF_UP):zf} {Decimal96(math.floor(-money)):zf} "
    f"{Decimal96(math.ceil(-money)):zf} {Decimal96(int(-money)):zf}"
)
for mode in [ROUND_HALF_EVEN, ROUND_FLOOR, ROUND_CEILING]:
    print(
        f"{format_double(round_double(real, 2, mode))} "
        f"{round_decimal(money, 2, mode):zf}"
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
    f"{format_single(ieee_max(some_single, 5.0))} "
    f"{format_single(ieee_min(some_single, 5.0))} "
    f"{format_single(min(max(some_single, 1.0), 5.0))} "
    f"{format_single(abs(some_single))} {sign_of(some_single)}"
)

some_double = -9.0
print(
    f"{format_double(ieee_max(some_double, 5.0))} "
    f"{format_double(ieee_min(some_double, 5.0))} "
    f"{format_double(min(max(some_double, 1.0), 5.0))} "
    f"{format_double(abs(some_double))} {sign_of(some_double)}"
)
print(
    f"{format_double(ieee_max(some_double, 5.0))} "
    f"{format_double(ieee_min(some_double, 5.0))} "
    f"{format_double(min(max(some_double, 1.0), 5.0))} "
    f"{format_double(abs(some_double))} {sign_of(some_double)}"
)

some_decimal = Decimal96(-9)
print(
    f"{max(some_decimal, Decimal96(5)):zf} {min(Decimal96(5), some_decimal):zf} "
    f"{min(max(some_decimal, Decimal96(1)), Decimal96(5)):zf} {abs(some_decimal):zf} "
    f"{sign_of(some_decimal)}"
)
print(
    f"{max(some_decimal, Decimal96(5)):zf} {min(Decimal96(5), some_decimal):zf} "
    f"{min(max(some_decimal, Decimal96(1)), Decimal96(5)):zf} {abs(some_decimal):zf} "
    f"{sign_of(some_decimal)}"
)
print(2_000_000_000 * some_int32)

print(
    f"{format_number(float32(ieee(math.sin, single)), 'F5')} "
    f"{format_number(float32(ieee(math.cos, single)), 'F5')} "
    f"{format_number(float32(ieee(math.tan, single)), 'F5')} "
    f"{format_number(float32(ieee(math.atan, single)), 'F5')}"
)
print(
    f"{format_number(float32(ieee(math.tanh, single)), 'F5')} "
    f"{format_number(float32(ieee(math.asinh, single)), 'F5')} "
    f"{format_number(float32(ieee(math.cbrt, single)), 'F5')} "
    f"{format_number(float32(ieee(math.asin, single)), 'F5')}"
)
print(
    f"{format_number(float32(ieee(math.acos, single)), 'F5')} "
    f"{format_number(float32(ieee(math.sinh, single)), 'F5')} "
    f"{format_number(float32(ieee(math.cosh, single)), 'F5')} "
    f"{format_number(float32(ieee(math.atanh, single)), 'F5')}"
)
print(
    f"{format_number(float32(ieee(math.exp, single)), 'F5')} "
    f"{format_number(float32(ieee_log(single)), 'F5')} "
    f"{format_number(float32(ieee_log(single, math.log2)), 'F5')} "
    f"{format_number(float32(ieee_log(single, math.log10)), 'F5')} "
    f"{format_number(float32(ieee_sqrt(single)), 'F5')}"
)
print(
    f"{format_number(float32(ieee(math.acosh, float32(single + 1))), 'F5')} "
    f"{format_number(float32(divide(ieee_log(single), ieee_log(3))), 'F5')} "
    f"{format_single(float32(ieee_pow(single, 3)))} "
    f"{format_single(float32(math.copysign(single, -1)))}"
)
print(
    f"{format_number(float32(math.atan2(single, 1)), 'F5')} "
    f"{format_single(ieee_min(single, 1.0))} {format_single(ieee_max(single, 1.0))} "
    f"{format_single(min(max(single, 1.0), 2.0))}"
)
print(
    f"{format_single(abs(single))} {sign_of(single)} {format_single(float32(math.pi))} "
    f"{format_single(float32(math.tau))} {format_double(math.tau)} "
    f"{format_double(2.0 * (1 - real) + 10.0 * real)}"
)
print(
    f"{format_double(ieee(math.ldexp, real, 4))} "
    f"{format_double(math.nextafter(real, math.inf))} "
    f"{format_double(math.nextafter(real, -math.inf))} "
    f"({format_double(math.sin(0.0))}, {format_double(math.cos(0.0))})"
)
