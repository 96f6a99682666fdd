using System;
using System.Diagnostics;
using System.IO;

Environment.SetEnvironmentVariable("GREETING", "hello");
Console.Write(Environment.GetEnvironmentVariable("GREETING") + Environment.NewLine);
Environment.SetEnvironmentVariable("GREETING", null);
Console.WriteLine($"[{Environment.GetEnvironmentVariable("GREETING")}]");

Console.WriteLine(Environment.CurrentDirectory == Directory.GetCurrentDirectory());
Console.WriteLine($"{Environment.MachineName != null} {Environment.UserName != null} {Environment.ProcessorCount > 0}");
Console.WriteLine($"{Environment.TickCount64 >= Environment.TickCount - 1000L} {Environment.GetCommandLineArgs().Length > 0}");
Console.WriteLine(OperatingSystem.IsWindows() || OperatingSystem.IsLinux() || OperatingSystem.IsMacOS());

Debug.Assert(Environment.ProcessorCount > 0);
Debug.Assert(Environment.ProcessorCount > 0, "no processor");
Debug.WriteLine("not shown");
Debug.WriteLine(Environment.ProcessorCount);
