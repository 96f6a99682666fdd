var half = new Ratio(1, 2);
Console.WriteLine($"{half == new Ratio(1, 2)} {half.Equals((object)new Ratio(1, 3))}");
Console.WriteLine(new List<Ratio> { half }.Contains(new Ratio(1, 2)));
Console.WriteLine(new Ratio(-1, 1).GetHashCode());

// `==` looks at the id alone, and Equals at the name too.
var user = new User(1, "Ada");
Console.WriteLine($"{user == new User(1, "Bo")} {user.Equals(new User(1, "Bo"))}");

readonly struct Ratio(int top, int bottom) : IEquatable<Ratio>
{
    public int Top => top;
    public int Bottom => bottom;

    public static bool operator ==(Ratio left, Ratio right) => left.Equals(right);
    public static bool operator !=(Ratio left, Ratio right) => !(left == right);
    public bool Equals(Ratio other) => Top == other.Top && Bottom == other.Bottom;
    public override bool Equals(object? other) => other is Ratio ratio && this == ratio;
    public override int GetHashCode() => Top * Bottom;
}

class User(int id, string name)
{
    public int Id => id;
    public string Name => name;

    public static bool operator ==(User left, User right) => left.Id == right.Id;
    public static bool operator !=(User left, User right) => !(left == right);
    public override bool Equals(object? other) => other is User user && this == user && Name == user.Name;
    public override int GetHashCode() => Id;
}
