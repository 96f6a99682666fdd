using System;

// The halved number reaches 0 long before the recursion ends.
static int Steps(int n, string rest) => rest == "" ? n : 1 + Steps(n / 2, rest.Substring(1));

Console.WriteLine(Steps(8, new string('x', 3000)));
