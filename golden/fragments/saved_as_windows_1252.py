# Gebührenrechner für das Parkhaus – Beträge in €

import io
import sys

FREE_MINUTES = 15  # „Brötchentaste“… gilt täglich


# Jede angefangene ½ Stunde zählt.
def fee(minutes: int) -> int:
    return 0 if minutes <= FREE_MINUTES else (minutes + 29) // 30 * 2


def main() -> None:
    heading = "Gebühr für Gäste"
    print("=" * len(heading))
    for minutes in [10, 16, 61]:
        print(f"{minutes} min: {fee(minutes)} EUR")  # ohne Ermäßigung


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
