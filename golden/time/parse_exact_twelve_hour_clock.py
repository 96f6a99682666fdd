# hh takes only 01 to 12, and 12 without a designator is midnight.

from unsharp_support import INVARIANT_CULTURE, parse_date, try_parse_date

culture = INVARIANT_CULTURE
print(try_parse_date("13:00", "hh:mm") is not None)
print(parse_date("12:30", "hh:mm").hour)
