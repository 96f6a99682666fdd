# /// script
# dependencies = ["regex"]
# ///

from decimal import (
    ROUND_CEILING,
    ROUND_DOWN,
    ROUND_FLOOR,
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
    Decimal,
)

from unsharp_support import FullPattern, RegexOptions, format_double, round_double

paid, owed = Decimal("10.0"), Decimal("10.00")
print(f"{min(owed, paid)} {max(paid, owed)}")

slots: list[int] | None = None
if slots is None or len(slots) != 2:
    slots = (slots or [])[:2] + [0] * (2 - len(slots or []))
print(len(slots))

for mode in [ROUND_HALF_EVEN, ROUND_HALF_UP]:
    print(
        f"{({ROUND_HALF_EVEN: 'ToEven', ROUND_HALF_UP: 'AwayFromZero', ROUND_DOWN: 'ToZero', ROUND_FLOOR: 'ToNegativeInfinity', ROUND_CEILING: 'ToPositiveInfinity'}.get(mode, str(mode)))}: "
        f"{format_double(round_double(2.5, 0, mode))}"
    )
for options in [RegexOptions.NONE, RegexOptions.IGNORE_CASE]:
    print(f"{options}: {FullPattern('a', options).search('A').success}")
