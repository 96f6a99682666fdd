import io
import math
import sys

from unsharp_support import divide, format_double, ieee

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
a, b = 0.1, 0.2
print(format_double(a + b))
print(format_double(a * 30))
print(format_double(b / a))
print(a + b + 0.3 == a + (b + 0.3))
print(format_double(a / 1000))
print(format_double(a / 10000))
print(format_double(a * 1e15))
print(format_double(a * 1e16))

for angle in [370.5, -370.5, -720.0]:
    print(
        f"{format_double(math.fmod(angle, 360))} "
        f"{format_double(math.fmod(angle, -360))} {format_double(angle / 360)}"
    )
print(format_double(math.fmod(1, a)))

print(format_double(divide(a, 0)))
print(format_double(divide(-a, 0.0)))
print(format_double(math.nan))
print(format_double(ieee(math.fmod, a, 0)))
print(format_double(-a * 0))
print(format_double(math.inf))
print(format_double(math.nan))
print(format_double(ieee(math.fmod, a, math.inf)))
