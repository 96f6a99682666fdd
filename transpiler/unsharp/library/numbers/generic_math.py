"""The interfaces that let generic code do arithmetic."""

from unsharp.model.catalog import LibraryType


def _interface(header: str) -> LibraryType:
    return LibraryType(f"interface System.Numerics.{header}", hint="Any")


number = _interface("INumber<TSelf>")
binary_integer = _interface("IBinaryInteger<TSelf> : INumber<TSelf>")
