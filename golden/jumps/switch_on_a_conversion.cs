switch (new Meters(2))
{
    case 1:
        Console.WriteLine("one");
        break;
    case 2:
        Console.WriteLine("two");
        break;
}

readonly struct Meters(int value)
{
    public int Value => value;
    public static implicit operator int(Meters meters) => meters.Value;
}
