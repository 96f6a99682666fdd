from enum import Enum

from unsharp_support import error_message


class Cup(Enum):
    SMALL = 0
    EXTRA_LARGE = 1

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


prices = {Cup.SMALL: 2}
try:
    print(prices[Cup.EXTRA_LARGE])
except KeyError as e:
    print(error_message(e))
