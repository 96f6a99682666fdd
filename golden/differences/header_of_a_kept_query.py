from itertools import islice

from unsharp_support import Selection, checked_int32, parse_int

# The header is never parsed.
lines = ["amount", "1", "2"]
rows = Selection(lines, parse_int)
print(checked_int32(sum(rows.skip(1))))
print(next((parse_int(line) for line in reversed(lines)), 0))
print(next((parse_int(line) for line in islice(lines, 1, None)), 0))
print(
    next(
        (
            parse_int(item)
            for item in (
                islice(lines, len(lines) - 5, None) if len(lines) - 5 >= 0 else []
            )
        ),
        0,
    )
)
