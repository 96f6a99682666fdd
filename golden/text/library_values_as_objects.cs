using System;
using System.Text;

object[] values = { new[] { 1 }, new StringBuilder("built"), typeof(int), 2.0 };
foreach (object value in values)
    Console.WriteLine(value);
