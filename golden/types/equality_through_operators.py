from __future__ import annotations


class Ratio:
    def __init__(self, top: int, bottom: int) -> None:
        self._top = top
        self._bottom = bottom

    @property
    def top(self) -> int:
        return self._top

    @property
    def bottom(self) -> int:
        return self._bottom

    @staticmethod
    def are_equal(left: Ratio, right: Ratio) -> bool:
        return left.equals(right)

    def equals(self, other: Ratio) -> bool:
        return self.top == other.top and self.bottom == other.bottom

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ratio) and Ratio.are_equal(self, other)

    def __hash__(self) -> int:
        return self.top * self.bottom


class User:
    def __init__(self, identifier: int, name: str) -> None:
        self._id = identifier
        self._name = name

    @property
    def id(self) -> int:
        return self._id

    @property
    def name(self) -> str:
        return self._name

    @staticmethod
    def are_equal(left: User, right: User) -> bool:
        return left.id == right.id

    @staticmethod
    def are_different(left: User, right: User) -> bool:
        return not User.are_equal(left, right)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, User)
            and User.are_equal(self, other)
            and self.name == other.name
        )

    def __hash__(self) -> int:
        return self.id


half = Ratio(1, 2)
print(f"{half == Ratio(1, 2)} {half == Ratio(1, 3)}")
print(Ratio(1, 2) in [half])
print(Ratio(-1, 1).__hash__())

# `==` looks at the id alone, and Equals at the name too.
user = User(1, "Ada")
print(f"{User.are_equal(user, User(1, 'Bo'))} {user == User(1, 'Bo')}")
