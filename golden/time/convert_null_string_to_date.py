from datetime import datetime

from unsharp_support import to_date

# Convert.ToDateTime gives the least date for a null string.
returned: dict[str, str] = {"atlas": "2021-03-04", "cookbook": None}
for book, text in returned.items():
    day = to_date(text)
    print(f"{book}: still out" if day == datetime.min else f"{book}: {day:%m-%d}")
