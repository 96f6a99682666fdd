static void Attempt(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine(e.Message); }
}
string missing = null, empty = "", blank = " ";
int count = -1, none = 0;
Attempt(() => ArgumentNullException.ThrowIfNull(missing));
Attempt(() => ArgumentException.ThrowIfNullOrEmpty(empty));
Attempt(() => ArgumentException.ThrowIfNullOrWhiteSpace(blank, "title"));
Attempt(() => ArgumentOutOfRangeException.ThrowIfNegative(count));
Attempt(() => ArgumentOutOfRangeException.ThrowIfNegativeOrZero(none));
Attempt(() => ArgumentOutOfRangeException.ThrowIfZero(none));
Attempt(() => ArgumentOutOfRangeException.ThrowIfLessThan(count, 2));
Attempt(() => ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(count, none));
Attempt(() => ArgumentOutOfRangeException.ThrowIfGreaterThan(none, count));
Attempt(() => ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(none, 0));
Attempt(() => ArgumentOutOfRangeException.ThrowIfEqual(none, 0));
Attempt(() => ArgumentOutOfRangeException.ThrowIfNotEqual(count, 0));
Attempt(() => ObjectDisposedException.ThrowIf(none == 0, blank));
