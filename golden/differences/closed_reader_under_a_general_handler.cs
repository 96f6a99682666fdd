// A general handler sees the type and the message.
using System.Collections;

var r = new StringReader("a");
r.Dispose();
try { r.ReadLine(); } catch (Exception e) { Console.WriteLine(e.GetType().Name + e.Message); }
