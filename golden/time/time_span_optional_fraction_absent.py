from datetime import timedelta

from unsharp_support import format_double, try_parse_timespan

# In an exact TimeSpan format, the digits of F may be missing altogether.
splits = ["04:31.25", "04:31.", "04:31"]
for split in splits:
    if (lap := try_parse_timespan(split, r"mm\:ss\.FF")) is not None:
        print(format_double(lap / timedelta(milliseconds=1)))
    else:
        print("no time")
print("heat done")
