using System.Runtime.InteropServices;

switch (new Level(2))
{
    case 1: Console.WriteLine("low"); break;
    case 2: Console.WriteLine("high"); break;
}
Console.WriteLine(Level.Offset() + Level.Offset(1));

class Level(int value)
{
    readonly int value = value;
    public static implicit operator int(Level level) => level.value;
    public static int Offset([Optional] int first, [Optional, DefaultParameterValue(3)] int second) => first + second;
}
