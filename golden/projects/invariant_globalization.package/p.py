from datetime import datetime

from unsharp_support import INVARIANT_CULTURE, culture_key, format_date, format_number


def main() -> None:
    print(
        f"{format_number(1234.5, 'C', INVARIANT_CULTURE)} "
        f"{format_number(0.5, 'P0', INVARIANT_CULTURE)} "
        f"{format_date(datetime(2024, 3, 5), culture=INVARIANT_CULTURE)}"
    )
    print(",".join(sorted(["b", "A", "a", "B"], key=culture_key)))
