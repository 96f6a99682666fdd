import io
import math
import sys
from decimal import Decimal

from unsharp_support import (
    INT32_MAX,
    float32,
    format_double,
    format_single,
    int8,
    int16,
    int32,
    rem,
)

K, NEG, R = 1 << 10, int(-7 / 2), rem(-7, 3)
BIG = 1 << 40
THIRD = 1.0 / 3
F = float32(1.0 / 3)
C = chr(ord("a") + 2)
U = ~0 & 0xFFFFFFFF
M = Decimal("1.10") * 2
BM = K // 8
W = int32(INT32_MAX + 1)
DK = float(K)
T = K > 3 and C != "b"


def main() -> None:
    print(
        f"{K} {NEG} {R} {BIG} {format_double(THIRD)} {format_single(F)} {C} {U} {M} "
        f"{BM} {W} {format_double(DK)} {T} -2147483648 {0xFFFFFFFF} {-0x10} {0b11} "
        f"{format_double(1e3)} {format_double(0.5)} {format_double(5.0)} "
        f"{format_single(float32(1e-3))} -9223372036854775808 {int(3.9)} "
        f"{int(-Decimal('3.9'))} {chr(65)} {300 & 0xFF} 5 {format_double(-(-2.5))} "
        f"{format_double(1_0.0_1)}"
    )
    x = 5
    if x == K // 200:
        print("five")
    elif x == NEG or x == ord("a"):
        pass

    u = 1
    print(
        f"{-u} {(u - 2) & 0xFFFFFFFF} {u - 2} {~u & 0xFFFFFFFF} {u << 31 >> 31} "
        f"{int32(u - 2)} {u > -1} {-x & 0xFFFFFFFFFFFFFFFF} {x >> 1} "
        f"{int32(1 << 31)} {(-8 & 0xFFFFFFFF) >> 28} {int8(int32(200))}"
    )
    c = "a"
    c = chr(ord(c) + 1)
    c = chr(ord(c) + ord(chr(2)))
    c = chr(ord(c) - ord("\x01"))
    print(
        f"{c} {ord(c)} {ord(c) + ord(c)} {chr(ord(c) ^ 32)} "
        f"{format_double(float(ord(c)) * 1.5)} {ord(c)} {c}1 {ord(c) + 1}"
    )
    b = 250
    b = (b + 10) & 0xFF
    b = (b * 100) & 0xFF
    b >>= 1
    b = ~b & 0xFF
    sb = -128
    sb = int8(sb - 1)
    sh = -1
    sh = int16((sh & 0xFFFFFFFF) >> 1)
    us = 0
    us = (us - 1) & 0xFFFF
    print(f"{b} {sb} {sh} {us}")
    f = 16777216.0
    f = float32(f + 1)
    d = float32(0.1)
    l = 123456789012345678
    g = float32(l)
    print(
        f"{format_single(f)} {format_double(d)} {format_single(g)} {int(float(l))} "
        f"{float(l) == float(l)} {format_single(float32(f / 3))} "
        f"{format_double(math.fmod(5, -3.5))} {format_single(math.inf)} "
        f"{Decimal('1.1')}"
    )
    print((True & False) | (True ^ True))
    print(x > 3)
    print(x > 3)
    n = 5
    print(n * 2)


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
