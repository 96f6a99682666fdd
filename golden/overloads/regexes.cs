// One call of each overload that no other golden uses.
using System;
using System.Text.RegularExpressions;

Show(() => $"{string.Join("|", Regex.Match("keen", @"(?<v>e)+").Groups[1].Captures)}");
Show(() => $"{Match.Empty}");
Show(() => $"{Regex.Match("Été en été", @"(?<v>[aeé])+(n)?").Name}");
Show(() => $"{Regex.Match("keen", @"(?<v>e)+").Groups[1].Captures.Count}");
Show(() => { var all = new Capture[4]; Regex.Match("keen", @"(?<v>e)+").Groups[1].Captures.CopyTo(all, 1); return $"{all[1]}"; });
Show(() => $"{Regex.Match("keen", @"(?<v>e)+").Groups[1].Captures[1]}");
Show(() => { var all = new Group[4]; Regex.Match("keen", @"(?<v>e)+").Groups.CopyTo(all, 1); return $"{all[1]}"; });
Show(() => { var all = new Match[4]; Regex.Matches("keen", "e").CopyTo(all, 1); return $"{all[1]}"; });
Show(() => $"{RegexOptions.ExplicitCapture} {(int)RegexOptions.ExplicitCapture}");
Show(() => $"{RegexOptions.RightToLeft} {(int)RegexOptions.RightToLeft}");
Show(() => $"{RegexOptions.ECMAScript} {(int)RegexOptions.ECMAScript}");
Show(() => $"{new Regex(@"(?<v>[aeé])+(n)?").Replace("Été en été", "[${v}]", 2, 3)}");
Show(() => $"{new Regex(@"(?<v>[aeé])+(n)?").Replace("Été en été", m => m.Value.ToUpper(), 2, 3)}");
Show(() => $"{string.Join("|", new Regex(@"(?<v>[aeé])+(n)?").Split("Été en été", 2, 3))}");
Show(() => $"{Regex.Unescape("Été en été")}");
Show(() => $"{Regex.InfiniteMatchTimeout}");
Show(() => $"{new Regex(@"(?<v>[aeé])+(n)?").Match("Été en été", 3, 2)}");
Show(() => $"{new Regex(@"(?<v>[aeé])+(n)?").GroupNameFromNumber(1)}");
Show(() => $"{new Regex(@"(?<v>[aeé])+(n)?").GroupNumberFromName("v")}");
Show(() => $"{new Regex(@"(?<v>[aeé])+(n)?").Options}");
Show(() => $"{new Regex(@"(?<v>[aeé])+(n)?").RightToLeft}");
Show(() => $"{new Regex(@"(?<v>[aeé])+(n)?").MatchTimeout}");

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
