using System;
using System.IO;
var a = FileAttributes.Hidden | FileAttributes.System;
object o = a;
Console.WriteLine($"{a} {o} {FileMode.Open} {(int)a} {a.HasFlag(FileAttributes.Hidden)} {Enum.Parse<PlatformID>("Unix")}");
foreach (var x in Enum.GetValues(typeof(FileMode))) Console.WriteLine(x);
