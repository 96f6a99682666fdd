from unsharp_support import error_message, rem

tops = [17, -17, 0, 3, -20]
bottoms = [5, -5]
for top in tops:
    for bottom in bottoms:
        print(f"{top} / {bottom} = {int(top / bottom)} rest {rem(top, bottom)}")

offset = -3
print(rem(offset, 2) == 1)
print(offset % 2 != 0)
print(offset % 7)
print(f"{int(offset / 2)} {offset >> 1}")

number = -907
while number != 0:
    print(rem(number, 10), end=" ")
    number = int(number / 10)
print()

try:
    print(offset % number)
except ZeroDivisionError as e:
    print(error_message(e))
