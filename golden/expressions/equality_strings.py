import io
import sys
from typing import cast


def main() -> None:
    literal = "north"
    built = "north"
    missing: str | None = None

    print(f"{literal == built} {literal != built} {literal == built}")
    print(
        f"{literal == 'North'} {missing == ''} {missing is None} {missing != literal}"
    )
    print("" == "")
    print("é" == "é")

    left, right = literal, built
    print(left == right)
    print(cast(str, left) == cast(str, right))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
