from collections.abc import Iterator

from unsharp_support import Cursor, InvalidOperationError, dispose, iterating


def lines() -> Iterator[int]:
    try:
        yield 1
        yield 2
    finally:
        print("closed")


def fail() -> None:
    raise InvalidOperationError(
        "Operation is not valid due to the current state of the object."
    )


held = lines()
with iterating(held) as iterator:
    for line in iterator:
        print(line)
        break
print("after break")
try:
    with iterating(lines()) as iterator:
        for _ in iterator:
            fail()
except InvalidOperationError:
    print("after exception")
print(next(iter(lines())))
disposed = Cursor(lines())
try:
    disposed.move_next()
finally:
    dispose(disposed)
abandoned = iter(lines())
current = next(abandoned, None)
print("end")
