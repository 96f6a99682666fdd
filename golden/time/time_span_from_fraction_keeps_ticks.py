from unsharp_support import span_of, span_text


def shutter(minutes: float) -> str:
    open_ = span_of(minutes=minutes / 7)
    return f"open for {span_text(open_)}"


# A TimeSpan made from a fraction keeps its tenths of a microsecond.
exposures = [0.25, 0.00123456]
for minutes in exposures:
    print(shutter(minutes))
