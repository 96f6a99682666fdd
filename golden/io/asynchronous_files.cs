using System;
using System.IO;
using System.Threading.Tasks;

await File.WriteAllTextAsync("a.txt", "x\ny");
Console.WriteLine(await File.ReadAllTextAsync("a.txt"));
Console.WriteLine((await File.ReadAllLinesAsync("a.txt")).Length);
using (var w = new StreamWriter("b.txt"))
{
    await w.WriteLineAsync("l");
    await w.WriteAsync("m");
    await w.FlushAsync();
}

using (var r = new StreamReader("b.txt"))
{
    Console.WriteLine(await r.ReadLineAsync());
    Console.WriteLine(await r.ReadToEndAsync());
}

await Console.Out.WriteLineAsync("done");
await File.WriteAllLinesAsync("c.txt", new[] { "one" });
Task appended = File.AppendAllTextAsync("c.txt", "two");
await appended;
Console.WriteLine(File.ReadAllText("c.txt"));
