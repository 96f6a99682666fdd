from itertools import islice

from unsharp_support import single

numbers = [4, 7, 10, 13]
odd = [n for n in numbers if n % 2 == 1]
none: list[int] = []

print(
    f"{numbers[0]} {next(n for n in numbers if n > 5)} {next(iter(none), 0)} "
    f"{next(iter(none), -1)}"
)
print(
    f"{next((n for n in numbers if n > 20), 0)} {next((n for n in numbers if n > 20), -1)}"
)
print(
    f"{odd[-1]} {next(n for n in reversed(numbers) if n < 12)} "
    f"{next(reversed(none), 0)} {next(reversed(none), -1)}"
)
print(
    f"{next((n for n in reversed(numbers) if n < 0), 0)} "
    f"{next(reversed([n for n in (-n for n in numbers) if n > -9]), 1)}"
)
print(
    f"{single(numbers[:1])} {single((n for n in numbers if n == 7), matching=True)} "
    f"{single(none, 0)} {single(none, -1)}"
)
print(
    f"{single((n for n in numbers if n > 12), 0, matching=True)} "
    f"{single((n for n in numbers if n > 20), -1, matching=True)}"
)
print(f"{numbers[1]} {-numbers[2]} {-numbers[-1]}")
for index in [-1, 1, 4]:
    print(
        f"{numbers[index] if 0 <= index < len(numbers) else 0} "
        f"{next((-n for n in (islice(numbers, index, None) if index >= 0 else [])), 0)}"
    )
