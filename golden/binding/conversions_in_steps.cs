Meters length = 3;
Meters? maybe = length;
Meters? none = null;
double? lifted = maybe;
double? missing = none;
Console.WriteLine($"{length + 0.5} {lifted} {missing == null} {(int)length} {(long?)maybe}");

(int, string) narrow = (1, "a");
(long Size, object Name) wide = narrow;
(int, int)? optional = (2, 3);
(double, long)? optionalWide = optional;
Console.WriteLine($"{wide.Size / 2} {wide.Name} {optionalWide.Value.Item1 / 4}");

Tag tag = "red";
string text = tag;
Console.WriteLine("tag " + tag + " " + text.Length + " " + (tag == "<red>"));

bool flag = args.Length == 0;
int? count = flag ? 1 : null;
object boxed = count switch { 1 => "one", _ => 2 };
double ratio = (flag ? 1 : 2.0) / 4;
long fallback = count ?? 5L;
Console.WriteLine($"{count} {boxed} {ratio} {fallback}");

readonly struct Meters(double value)
{
    readonly double value = value;
    public static implicit operator Meters(double value) => new(value);
    public static implicit operator double(Meters meters) => meters.value;
}

class Tag(string name)
{
    readonly string name = name;
    public static implicit operator Tag(string name) => new(name);
    public static implicit operator string(Tag tag) => $"<{tag.name}>";
}
