from .lib.lib import Rounding


class Math:
    BONUS = 1


def main() -> None:
    print(Rounding.down(2.5) + Math.BONUS)
