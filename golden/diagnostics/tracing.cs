#define TRACE
#define DEBUG
using System.Diagnostics;

var (console, counting) = (new ConsoleTraceListener(), new Counting());
Trace.Listeners.Clear();
Trace.Listeners.Add(console);
Trace.Listeners.Add(counting);
Trace.Listeners.Add(new TextWriterTraceListener("trace.log"));
Trace.AutoFlush = true;
Trace.IndentSize = 2;
Trace.Write("100% ");
Trace.WriteLine(1.5);
Trace.Indent();
Trace.WriteLine("inside", "Step");
Trace.WriteLineIf(Trace.IndentLevel == 1, "once");
Trace.Unindent();
Debug.Indent();
Debug.Write("a");
Debug.WriteLine("b", "Note");
Debug.Unindent();
Debug.WriteLine("{0} and {1}", 1, true);
Debug.WriteLineIf(false, "never");
Debug.Print("printed");
Trace.Assert(Trace.Listeners.Count == 3);
Trace.Assert(counting.Lines > 0, "heard");
if (counting.Lines == 0) Trace.Fail("deaf");
Trace.Listeners.Remove(console);
Trace.WriteLine("quiet");
Trace.TraceInformation("i");
Trace.TraceInformation("i{0}", 1);
Trace.TraceWarning("w");
Trace.TraceWarning("w{0}", 2);
Trace.TraceError("e");
Trace.TraceError("e{0}", 3);
Trace.Flush();
Trace.Close();
Console.WriteLine($"{counting.Lines} {File.ReadLines("trace.log").Last().Split(' ', 2)[1]}");

var source = new TraceSource("Shop", SourceLevels.Information);
source.Listeners.Add(new TextWriterTraceListener(Console.Out));
source.TraceInformation("open");
source.TraceInformation("{0} days", 2);
source.TraceEvent(TraceEventType.Verbose, 1, "hidden");
source.TraceEvent(TraceEventType.Error, 7, "{0} left", 0);
source.Flush();
console.Flush();

class Counting : TraceListener
{
    public int Lines { get; private set; }
    public override void Write(string? message) { }
    public override void WriteLine(string? message) => Lines++;
}
