using System;

foreach (var (message, name) in new[] { ("Bad.", "size"), ("Bad.", null), (null, "size") })
{
    var error = new ArgumentException(message, name);
    Console.WriteLine($"{error.Message} {error.ParamName ?? "none"}");
}
