// One call of each overload that no other golden uses.
using System;
using System.Text.RegularExpressions;

Show(() => { var all = new Capture[4]; Regex.Match("keen", @"(?<v>e)+").Groups[1].Captures.CopyTo(all, 1); return $"{all[1]}"; });
Show(() => { var all = new object[4]; Regex.Match("keen", @"(?<v>e)+").Groups[1].Captures.CopyTo(all, 1); return $"{all[1]}"; });
Show(() => $"{Regex.Match("keen", @"(?<v>e)+").Groups[1].Captures[1]}");
Show(() => { var all = new Group[4]; Regex.Match("keen", @"(?<v>e)+").Groups.CopyTo(all, 1); return $"{all[1]}"; });
Show(() => { var all = new object[4]; Regex.Match("keen", @"(?<v>e)+").Groups.CopyTo(all, 1); return $"{all[1]}"; });
Show(() => { var all = new Match[4]; Regex.Matches("keen", "e").CopyTo(all, 1); return $"{all[1]}"; });
Show(() => { var all = new object[4]; Regex.Matches("keen", "e").CopyTo(all, 1); return $"{all[1]}"; });

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
