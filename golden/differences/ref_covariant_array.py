from unsharp_support import ArrayTypeMismatchError, require_array_of, widened


# ref to an element of a covariant array throws.
def f(o: object) -> None:
    pass


a = widened([None] * 1, str)
try:
    require_array_of(a, object)
    f(a[0])
    print("ok")
except ArrayTypeMismatchError:
    print("mismatch")
