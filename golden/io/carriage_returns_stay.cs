// On Windows, Python would write \r\r\n for each \r\n.
File.WriteAllText("a.txt", "a\r\nb\n");
File.AppendAllText("a.txt", "c\r\n");
using (var writer = new StreamWriter("a.txt", true)) writer.Write("d\r\n");
Console.WriteLine(string.Join(" ", File.ReadAllBytes("a.txt")));
Console.Write("one\r\ntwo\n");
