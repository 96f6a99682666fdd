"""`TimeProvider`, and the one that tests move by hand."""

from unsharp.model.catalog import LibraryType

clock = LibraryType("abstract class System.TimeProvider", "Clock")
clock.add("protected TimeProvider()", "Clock()")
clock.add("static TimeProvider System { get; }", "Clock()")
for _signature, _python in {
    "virtual DateTimeOffset GetUtcNow()": "{self}.get_utc_now()",
    "virtual long GetTimestamp()": "{self}.get_timestamp()",
    "TimeSpan GetElapsedTime(long startingTimestamp)": "{self}.elapsed({startingTimestamp})",
}.items():
    clock.add(_signature, _python, changes="world")

fake = LibraryType(
    "class Microsoft.Extensions.Time.Testing.FakeTimeProvider : TimeProvider", "FakeClock"
)
fake.add("FakeTimeProvider()", "FakeClock()")
fake.add("FakeTimeProvider(DateTimeOffset start)", "FakeClock({start})")
fake.add("void Advance(TimeSpan delta)", "{self}.now += {delta}")
fake.add("void SetUtcNow(DateTimeOffset value)", "{self}.now = {value}")
