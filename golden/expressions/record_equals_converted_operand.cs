Name a = "x"; Id? i = 3; Id j = 3;
Console.WriteLine($"{a == "x"} {"y" != a} {i == 3} {3 == j} {j != 4}");
record Name(string V) { public static implicit operator Name(string s) => new(s); }
record struct Id(int V) { public static implicit operator Id(int s) => new(s); }
