import math


class Rounding:
    @staticmethod
    def down(value: float) -> int:
        return math.floor(value)
