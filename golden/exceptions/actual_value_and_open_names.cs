try { ArgumentOutOfRangeException.ThrowIfNegative(-1.5); }
catch (ArgumentOutOfRangeException error) { Console.WriteLine($"{error.ActualValue} and " + error.ActualValue); }
foreach (var type in new[] { typeof(Queue<>), typeof(string) }) Console.WriteLine($"{type.FullName} {type}");
