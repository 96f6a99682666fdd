from collections.abc import Iterable

from unsharp_support import Cursor, dispose, first, iterating


def lines() -> Iterable[int]:
    try:
        yield 1
        yield 2
    finally:
        print("closed")


def fail() -> None:
    raise RuntimeError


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
except RuntimeError:
    print("after exception")
print(first(lines()))
disposed = Cursor(lines())
try:
    disposed.move_next()
finally:
    dispose(disposed)
abandoned = Cursor(lines())
abandoned.move_next()
print("end")
