using System;

// Nothing measures the emoji, so strings stay as Python has them.
string name = "party";
string icon = "🎈";
Console.WriteLine($"🎉{icon} {name} has {name.Length} letters");
