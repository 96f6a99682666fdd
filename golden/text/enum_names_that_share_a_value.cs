// Of two names for one value, .NET prints the first, and as flags the last.
using System;

foreach (Breed breed in Enum.GetValues<Breed>())
    Console.Write($"{breed} ");
Console.WriteLine($"{Shade.Grey} {Shade.Gray:F} {Level.Default} {Level.Last} {Sides.Port} {Sides.Left | Sides.Right} {Sides.Neither}");

enum Breed { Unknown, AlaskanMalamute = 1, Malamute = 1, Husky = 2, SiberianHusky = 2 }

enum Shade { White, Gray, Grey = Gray, Black }

enum Level { Low, Default = Low, Middle, High, Last = High, Off = -1 }

[Flags]
enum Sides { None, Neither = 0, Left = 1, Port = 1, Right = 2 }
