using System;
using System.IO;
using System.Text;

Console.InputEncoding = Encoding.UTF8;
Console.SetError(new StreamWriter(Console.OpenStandardError()));
using var input = new StreamReader(Console.OpenStandardInput());
Console.Write("before ");
using (var output = new StreamWriter(Console.OpenStandardOutput()))
{
    while (!input.EndOfStream)
    {
        char first = (char)input.Peek();
        output.WriteLine(first == '\n' ? "blank" + input.ReadLine() : $"{first} starts {input.ReadLine()}");
    }
    Console.Write("overtakes ");
}
var eager = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
eager.Write("in ");
Console.WriteLine("order");
if (!Console.IsErrorRedirected) Console.Error.WriteLine("done");
