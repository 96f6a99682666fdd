// One call of each overload that no other golden uses.
using System;
using System.Text;

Show(() => $"{new StringBuilder(20, 40)}");
Show(() => $"{new StringBuilder("Été en été", 2, 2, 20)}");
Show(() => $"{new StringBuilder("meadow").Append(new StringBuilder("meadow"), 2, 2)}");
Show(() => { var buffer = new char[64]; new StringBuilder("meadow").CopyTo(1, buffer.AsSpan(), 2); return $"{new string(buffer).Replace("\0", "")}"; });
Show(() => { var it = new StringBuilder("meadow"); it.Capacity = 7; return $"{it.Capacity}"; });
Show(() => $"{new StringBuilder("meadow").MaxCapacity}");

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
