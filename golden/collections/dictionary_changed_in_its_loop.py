from unsharp_support import (
    InvalidOperationError,
    OrderedSet,
    add_new,
    int32,
    remaining,
    to_dict,
)


def squares() -> dict[int, int]:
    return to_dict((n, n * n) for n in range(1, 7))


squares_items = squares()
for number, square in list(squares_items.items()):
    if square % 2 == 0:
        squares_items.pop(number, None)
print(" ".join(map(str, squares_items)))

# A key that is removed ahead of the loop is not visited.
squares_items = squares()
for key, _ in ((key, squares_items[key]) for key in remaining(squares_items)):
    print(key, end="")
    squares_items.pop(int32(key * 2), None)
print()

squares_items = squares()
for number in list(squares_items):
    if number > 4:
        squares_items.pop(number, None)
for number in squares_items:
    squares_items[number] = int32(squares_items[number] + 100)
print(" ".join(map(str, squares_items.values())))

primes = OrderedSet(range(2, 22))
for prime in remaining(primes):
    primes.difference_update([n for n in primes if n > prime and n % prime == 0])
print(" ".join(map(str, primes)))

try:
    for square in (squares_items[key] for key in remaining(squares_items)):
        add_new(squares_items, square, 0)
except InvalidOperationError as e:
    print(e)
