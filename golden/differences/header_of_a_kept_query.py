from itertools import islice

from unsharp_support import Selection, checked_sum, computed_from, parse_int32

# The header is never parsed.
lines = ["amount", "1", "2"]
rows = Selection(lines, parse_int32)
print(checked_sum(islice(computed_from(rows, 1), 1, None)))
print(next((parse_int32(line) for line in reversed(lines)), 0))
print(next((parse_int32(line) for line in islice(lines, 1, None)), 0))
print(
    next(
        (
            parse_int32(item)
            for item in (
                islice(lines, len(lines) - 5, None) if len(lines) - 5 >= 0 else []
            )
        ),
        0,
    )
)
