// Python reserves such a name in an enum.
Console.WriteLine((int)Enum.Parse<K>("_x_")); Console.WriteLine(K._x_);
enum K { A, _x_ }
