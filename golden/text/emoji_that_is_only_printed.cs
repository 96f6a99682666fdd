using System;

// Nothing measures the emoji, so strings stay as Python has them.
string name = "party";
Console.WriteLine($"🎉 {name} has {name.Length} letters");
