// What is printed before a query fails still appears.
using System.Collections;

var nums = new[]{"1","x"}.Select(int.Parse);
Console.WriteLine("before");
foreach (var n in nums) Console.WriteLine(n);
