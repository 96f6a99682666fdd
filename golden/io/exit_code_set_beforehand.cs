using System;

Environment.ExitCode = 3;
Environment.ExitCode++;
Console.WriteLine($"leaving with {Environment.ExitCode}");
