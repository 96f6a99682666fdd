from unsharp_support import format_double, int64

start, now = 4_294_967_290, 10
print((now - start) & 0xFFFFFFFF)
print((start + now) & 0xFFFFFFFF)
print((start * 3) & 0xFFFFFFFF)
print(f"{start // now} {start % now}")
print(((start + now) & 0xFFFFFFFF) // 2)
print(((now - 11) & 0xFFFFFFFF) > 0)
print(~now & 0xFFFFFFFF)
print(-now)

top, step = 18_446_744_073_709_551_615, 1000
print((top + step) & 0xFFFFFFFFFFFFFFFF)
print((step - top) & 0xFFFFFFFFFFFFFFFF)
print((top * top) & 0xFFFFFFFFFFFFFFFF)
print(f"{top // step} {top % step}")
print(~step & 0xFFFFFFFFFFFFFFFF)
print(int64(top))
print(format_double(float(top)))

i = 2
while i < 3:
    print(i, end=" ")
    i = (i - 1) & 0xFFFFFFFF
print()
