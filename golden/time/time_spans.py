from datetime import timedelta
from time import perf_counter_ns

from unsharp_support import (
    INVARIANT_CULTURE,
    MAX_SPAN,
    MIN_SPAN,
    Stopwatch,
    divide_span,
    format_double,
    format_timespan,
    parse_timespan,
    span_from_ticks,
    span_parts,
    span_text,
    span_times,
    ticks_of,
    try_parse_timespan,
)

early = timedelta(hours=1, minutes=30)
late = timedelta(days=2, hours=3, minutes=4, seconds=5, milliseconds=60)
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
for span in [late, -early, timedelta(days=1), span_from_ticks(25000), timedelta()]:
    print(
        f"{span_text(span)} {format_timespan(span, 'g')} {format_timespan(span, 'G')} "
        + format_timespan(span, r"hh\:mm")
        + f" {ticks_of(span)}"
    )
    print(
        f"  {span_parts(span).days} {span_parts(span).hours} "
        f"{span_parts(span).minutes} {span_parts(span).seconds} "
        f"{span_parts(span).milliseconds}"
    )
    print(
        f"  {format_double(span / timedelta(days=1))} "
        f"{format_double(span / timedelta(hours=1))} "
        f"{format_double(span / timedelta(minutes=1))} "
        f"{format_double(span.total_seconds())} "
        f"{format_double(span / timedelta(milliseconds=1))}"
    )
print(
    span_text(
        timedelta(days=1.5)
        + timedelta(hours=2)
        - timedelta(minutes=3.5)
        + timedelta(minutes=1)
        + timedelta(seconds=4.5)
    )
)
print(
    f"{span_text(timedelta(milliseconds=1500))} {span_text(span_from_ticks(10))} "
    f"{span_text(span_times(early, 2.0))} {span_text(span_times(early, 2.0))} "
    f"{span_text(divide_span(early, 4.0))} "
    f"{format_double(divide_span(early, timedelta(hours=1)))}"
)
print(
    f"{span_text(early + late)} {span_text(early - late)} "
    f"{span_text(span_times(early, 3.0))} {span_text(divide_span(early, 3.0))} "
    f"{span_text(abs(-early))}"
)
print(
    f"{(late > early) - (late < early)} {early > MIN_SPAN} {span_parts(MAX_SPAN).days}"
)
print(
    f"{span_text(early)} " + format_timespan(early, r"m\:ss") + f" {span_text(early)}"
)
print(
    f"{span_text(parse_timespan('1.02:03:04.5'))} "
    f"{span_text(parse_timespan('5', culture=INVARIANT_CULTURE))}"
)
zero = timedelta()
parsed = try_parse_timespan("7:45")
good = zero if parsed is None else parsed
zero = timedelta()
parsed_value = try_parse_timespan("7:60")
bad = zero if parsed_value is None else parsed_value
print(
    f"{parsed is not None} {span_text(good)} {parsed_value is not None} "
    f"{span_text(bad)}"
)

watch = Stopwatch()
print(f"{watch.is_running} {watch.nanoseconds}")
watch.start()
watch.stop()
print(watch.elapsed == watch.elapsed)
watch.restart()
watch.restart(is_running=False)
print(
    f"{watch.nanoseconds // 10**6} {Stopwatch(is_running=True).is_running} "
    f"{perf_counter_ns() > 0} {10**9 > 0}"
)
