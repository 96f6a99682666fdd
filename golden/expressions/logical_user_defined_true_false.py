from __future__ import annotations


class Health:
    def __init__(self, score: int) -> None:
        self._score = score

    def is_true(self) -> bool:
        print(f"true?{self._score} ", end="")
        return self._score >= 70

    def is_false(self) -> bool:
        print(f"false?{self._score} ", end="")
        return self._score <= 30

    def __and__(self, other: Health) -> Health:
        print("& ", end="")
        return Health(min(self._score, other._score))

    def __or__(self, other: Health) -> Health:
        print("| ", end="")
        return Health(max(self._score, other._score))

    def logical_not(self) -> Health:
        return Health(100 - self._score)

    def __str__(self) -> str:
        return f"{self._score}%"


def main() -> None:
    good, fair, bad = Health(90), Health(50), Health(10)

    print(bad if bad.is_false() else bad & good)
    print(fair if fair.is_false() else fair & good)
    print(good if good.is_true() else good | bad)
    print(fair if fair.is_true() else fair | bad)
    print(bad.logical_not())
    print("up" if fair.is_true() else "down")

    left = good if good.is_false() else good & fair
    if (left if left.is_true() else left | bad.logical_not()).is_true():
        print("running")
    else:
        print("stopped")


if __name__ == "__main__":
    main()
