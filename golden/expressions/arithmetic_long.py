from unsharp_support import INT64_MIN, div, div64, format_double, rem

ticks = 638_412_345_678_901_237
debt = -9_007_199_254_740_993

print(ticks // 10)
print(ticks % 1_000_000_007)
print(div(debt, 1))
print(div(debt, 7))
print(rem(debt, 1000))
print(div(ticks, debt))
print(ticks + debt - 1)
print(format_double(ticks / 10.0))

days = 40_000
print(days * 86_400 * 1000)
print(days * days * days)

result, square = 1, 7
exponent = 1000
while exponent > 0:
    if exponent % 2 == 1:
        result = result * square % 1_000_000_007
    square = square * square % 1_000_000_007
    exponent //= 2
print(result)

lowest, minus_one = INT64_MIN, -1
try:
    print(div64(lowest, minus_one))
except OverflowError:
    print("quotient does not fit")
