from datetime import datetime

from unsharp_support import try_parse_date

# The date that a failed TryParse leaves prints its year in four digits.
parsed = try_parse_date("never")
day = datetime.min if parsed is None else parsed
print(f"{day.year:04d}-{day:%m-%d}")
