using System;
using System.IO;
using System.Text;

Console.OutputEncoding = Encoding.UTF8;
char[] letters =
{
    'o',
    'k'
};
object boxed = 2.0;
Console.Write("text");
Console.Write(boxed);
Console.Write(letters);
Console.Write('c');
Console.Write(true);
Console.Write(1);
Console.Write(2L);
Console.Write(3u);
Console.Write(4ul);
Console.Write(0.1f);
Console.Write(2.0);
Console.Write(1.50m);
Console.Write("{0,3}\n", 7);
Console.WriteLine("text");
Console.WriteLine(boxed);
Console.WriteLine(letters);
Console.WriteLine('c');
Console.WriteLine(true);
Console.WriteLine(1);
Console.WriteLine(2L);
Console.WriteLine(3u);
Console.WriteLine(4ul);
Console.WriteLine(0.1f);
Console.WriteLine(2.0);
Console.WriteLine(1.50m);
Console.WriteLine("{0} {1:F1}", "both", 0.25);
Console.WriteLine();
TextWriter screen = Console.Out;
var captured = new StringWriter();
Console.SetOut(captured);
Console.WriteLine("captured");
Console.SetOut(screen);
using (TextWriter writer = captured)
{
    writer.Write("text");
    writer.Write(boxed);
    writer.Write(letters);
    writer.Write('c');
    writer.Write(true);
    writer.Write(1);
    writer.Write(2L);
    writer.Write(3u);
    writer.Write(4ul);
    writer.Write(0.1f);
    writer.Write(2.0);
    writer.Write(1.50m);
    writer.Write("{0,3}" + writer.NewLine, 7);
    writer.WriteLine("text");
    writer.WriteLine(boxed);
    writer.WriteLine(letters);
    writer.WriteLine('c');
    writer.WriteLine(true);
    writer.WriteLine(1);
    writer.WriteLine(2L);
    writer.WriteLine(3u);
    writer.WriteLine(4ul);
    writer.WriteLine(0.1f);
    writer.WriteLine(2.0);
    writer.WriteLine(1.50m);
    writer.WriteLine("{0} {1:F1}", "both", 0.25);
    writer.WriteLine();
    writer.Flush();
}

Console.Write(captured.ToString());
Console.WriteLine(captured.GetStringBuilder().Length);
Console.Error.WriteLine("not on standard output");
