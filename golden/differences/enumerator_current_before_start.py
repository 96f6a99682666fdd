from unsharp_support import Enumerator, stepwise


# Current of an iterator of int is 0 before the first MoveNext.
@stepwise
def numbers() -> Enumerator[int]:
    yield 7


numbers_enumerator = numbers()
print((0 if numbers_enumerator.current is None else numbers_enumerator.current) + 1)
