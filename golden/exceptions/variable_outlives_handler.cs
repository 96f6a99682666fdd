Func<string> describe = () => "fine";
try { throw new InvalidOperationException("kept"); }
catch (InvalidOperationException e) { describe = () => e.Message; }
Console.WriteLine(describe());
try { Console.WriteLine(int.Parse("x")); }
catch (FormatException) { }
Environment.Exit(3);
