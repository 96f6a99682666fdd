from unsharp_support import DECIMAL_MAX, Decimal96

price, rate = Decimal96("19.90"), Decimal96("0.075")
print(f"{price + Decimal96('0.1'):zf}")
print(f"{price - Decimal96('19.9'):zf}")
print(f"{price * 3:zf}")
print(f"{price * rate:zf}")
print(f"{price / 2:zf}")
print(f"{price / 3:zf}")
print(f"{100 / rate:zf}")
print(f"{Decimal96(1000) / Decimal96('0.1'):zf}")
print(f"{Decimal96(2) / 3:zf}")
print(f"{Decimal96(1) / 3 * 3:zf}")
print(f"{Decimal96(1) / 30000:zf}")
print(f"{-price % 6:zf}")
print(f"{rate * Decimal96('0.000001'):zf}")
print(price == Decimal96("19.9"))

zero, most = Decimal96(0), DECIMAL_MAX
try:
    print(f"{price / zero:zf}")
except ZeroDivisionError:
    print("division by zero")

try:
    print(f"{most + 1:zf}")
except OverflowError:
    print("too large")
