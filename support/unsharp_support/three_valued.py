"""The logic of `bool?`, in which None stands for unknown."""

__all__ = ["nullable_and", "nullable_or"]


def nullable_and(left: bool | None, right: bool | None) -> bool | None:
    """False if either is, even if the other is unknown."""
    return False if right is False else left and right


def nullable_or(left: bool | None, right: bool | None) -> bool | None:
    """True if either is, even if the other is unknown."""
    return None if left is None and not right else left or right
