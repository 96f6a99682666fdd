string[] names = { "Ada", "Bo", "Cy" };
for (int i = 10; i > 0; i -= 3)
    Console.WriteLine(i);
for (int i = 0; i < names.Length; i++)
    Console.WriteLine($"{i}: {names[i]}");
for (int i = names.Length - 1; i >= 0; i--)
    Console.WriteLine(names[i]);
