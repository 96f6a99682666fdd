// Empty params are one array.
using System.Collections;

static int[] P(params int[] x) => x;
Console.WriteLine(ReferenceEquals(P(), P()));
