from collections.abc import Callable, Iterable

turns = 0
b = 250
while b <= 255:
    print(b, end=" ")
    turns += 1
    if turns == 8:
        break
    b = (b + 1) & 0xFF
print()

values = [1, 2, 3]
for i in range(3):
    print(sum(1 for v in values if v > i))

later: list[Callable[[], int]] = []
i = 0
while i < 3:
    later.append(lambda: i)
    i += 1
print(later[0]())

lazy: Iterable[int] = values
j = 0
while j < 2:
    lazy = (v for v in values if v > j)
    j += 1
print(sum(1 for _ in lazy))
