from unsharp_support import ArgumentError, ArgumentNullError, ArgumentOutOfRangeError


def resize(file_name: str, size: int) -> None:
    if file_name is None:
        raise ArgumentNullError("Value cannot be null. (Parameter 'fileName')")
    if size > 99:
        raise ArgumentOutOfRangeError(
            "Specified argument was out of the range of valid values. "
            "(Parameter 'size')"
        )
    if size == 13:
        raise ArgumentError("Unlucky size. (Parameter 'size')")
    if size < 0:
        raise ArgumentOutOfRangeError(
            f"size ('{size}') must be a non-negative value. (Parameter 'size')\n"
            f"Actual value was {size}."
        )


try:
    resize("a.png", -1)
except ArgumentError:
    print("refused")
