using System;
using System.Globalization;
using System.Threading;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Thread.CurrentThread.CurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

Console.WriteLine($"{1234.5:N1} {0.5:P0} {new DateTime(2021, 3, 7, 14, 5, 9)}");
