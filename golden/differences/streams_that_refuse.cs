// A closed stream, and one that goes the other way, each throw their own exception.
using System.Collections;

var m = new MemoryStream(); m.Dispose();
try { m.WriteByte(1);
Console.WriteLine("ok"); } catch (ObjectDisposedException) { Console.WriteLine("closed"); }
File.WriteAllText("a","x");
using var f = File.OpenRead("a");
try { f.WriteByte(1); } catch (NotSupportedException) { Console.WriteLine("ro"); }
using var g = new FileStream("b", FileMode.Create, FileAccess.Write);
try { g.ReadByte(); } catch (NotSupportedException) { Console.WriteLine("wo"); }
