from datetime import datetime

from unsharp_support import add_amount

# AddHours truncates to ticks, so 2.3 hours is a tick short of 2:18.
start = datetime(2024, 1, 31, 9, 0)
print(add_amount(start, hours=2.3).strftime("%H:%M"))
