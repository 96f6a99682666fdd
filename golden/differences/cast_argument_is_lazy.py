from collections.abc import Iterable

from unsharp_support import InvalidCastError, unbox


def load(weights: Iterable[int]) -> None:
    for kilos in weights:
        print(f"loaded {kilos} kg")


# Cast converts one element at a time, so earlier elements are used before a bad one throws.
parcels = [4, 9, "fragile", 2]
try:
    load(unbox(parcel, int) for parcel in parcels)
except InvalidCastError:
    print("belt stopped")
