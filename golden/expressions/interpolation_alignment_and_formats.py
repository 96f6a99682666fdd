from decimal import Decimal

from unsharp_support import format_double, format_number, format_rounded, to_text

item = "tea"
count = 42
ratio = 0.4567
price = Decimal("1234.565")
fresh = True
nothing: object = None

print(f"[{item:>6}] [{item:<6}] [{item:>2}]")
print(
    f"[{count:>6}] [{count:<6}] [{count:05d}] [{format_number(-count, 'D5')}] "
    f"[{count:>6X}] [{count:04x}]"
)
print(
    f"[{ratio:.2f}] [{ratio:>8.1f}] [{format_number(ratio, 'P1')}] "
    f"[{format_number(ratio, 'E2')}] [{format_rounded(ratio, 3)}]"
)
print(
    f"[{format_number(price, 'F2')}] [{format_number(price, 'N1')}] "
    f"[{format_number(price, 'C')}] [{format_number(price, '#,##0.00'):>12}]"
)
print(
    f"[{fresh}] [{fresh!s:>6}] [{to_text(nothing)}] [{to_text(nothing):>3}] [{'c':>3}]"
)
print(
    f"[{format_double(10.0)}] [{2.5:.0f}] [{format_number(Decimal('2.5'), 'F0')}] "
    f"[{count:.1f}] [{-1 & 0xFFFFFFFF:X}]"
)

WIDTH = 8
print(f"[{item:>8}] [{count:<8,}]")
print(f"[{format_number(count, '000 units')}] [{format_number(-count, '0;(0)')}]")
print(f"[{1234567:,}] [{format_number(0.5, '#.##')}]")
