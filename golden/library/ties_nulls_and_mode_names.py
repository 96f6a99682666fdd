import re
from decimal import (
    ROUND_CEILING,
    ROUND_DOWN,
    ROUND_FLOOR,
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
)

from unsharp_support import Decimal96, format_double, round_double

paid, owed = Decimal96("10.0"), Decimal96("10.00")
print(f"{min(owed, paid):zf} {max(paid, owed):zf}")

slots: list[int] | None = None
if slots is None or len(slots) != 2:
    slots = (slots or [])[:2] + [0] * (2 - len(slots or []))
print(len(slots))

for mode in [ROUND_HALF_EVEN, ROUND_HALF_UP]:
    print(
        f"{({ROUND_HALF_EVEN: 'ToEven', ROUND_HALF_UP: 'AwayFromZero', ROUND_DOWN: 'ToZero', ROUND_FLOOR: 'ToNegativeInfinity', ROUND_CEILING: 'ToPositiveInfinity'}.get(mode, str(mode)))}: "
        f"{format_double(round_double(2.5, 0, mode))}"
    )
for options in [re.NOFLAG, re.IGNORECASE]:
    print(
        f"{({re.NOFLAG: 'None', re.IGNORECASE: 'IgnoreCase', re.MULTILINE: 'Multiline', re.DOTALL: 'Singleline', re.VERBOSE: 'IgnorePatternWhitespace'}.get(options, str(options)))}: "
        f"{re.search('a', 'A', options) is not None}"
    )
