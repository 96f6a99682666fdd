// Properties and fields are found, read and assigned by name.
using System.Reflection;

const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Instance;
var lamp = new DeskLamp { Watts = 40 };
foreach (PropertyInfo property in lamp.GetType().GetProperties())
{
    string value = property.CanRead && property.GetIndexParameters().Length == 0 ? $"{property.GetValue(lamp)}" : "-";
    Console.WriteLine($"{property} {property.PropertyType.Name} {property.CanWrite} {property.DeclaringType} {value}");
}

Type type = typeof(DeskLamp);
type.GetProperty("Watts").SetValue(lamp, 60);
type.GetProperty("price", BindingFlags.IgnoreCase | BindingFlags.Public | BindingFlags.Instance).SetValue(lamp, 12);
type.GetProperty("Made", BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy).SetValue(null, 3L);
type.GetProperty("Item", new[] { typeof(int) }).SetValue(lamp, "warm", new object[] { 1 });
Console.WriteLine($"{lamp.Watts} {lamp.Price / 8} {Lamp.Made} {type.GetProperty("Item").GetValue(lamp, new object[] { 1 })}");
type.GetProperty("Watts").SetValue(lamp, null);
Console.WriteLine(lamp.Watts);
PropertyInfo serial = type.GetProperty("Serial");
Console.WriteLine($"{serial.GetMethod.Name} {serial.SetMethod.IsPrivate} {serial.GetSetMethod() == null} {serial.GetGetMethod() != null}");
Console.WriteLine($"{serial == type.GetProperty("Serial")} {type.GetProperty("None") != null} {type.GetProperties(BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.Instance).Length}");

foreach (FieldInfo field in typeof(Counter).GetFields(Hidden | BindingFlags.Public | BindingFlags.Static).OrderBy(f => f.Name, StringComparer.Ordinal))
{
    Console.Write($"{field.Name} {field.FieldType} {field.GetValue(new Counter())} {field.IsPublic} {field.IsPrivate} {field.IsFamily} {field.IsAssembly}");
    Console.WriteLine($" {field.IsFamilyOrAssembly} {field.IsFamilyAndAssembly} {field.IsStatic} {field.IsInitOnly} {field.IsLiteral} {field.IsSpecialName}");
}
var counter = new Counter();
typeof(Counter).GetField("step", Hidden).SetValue(counter, 5);
Console.WriteLine($"{counter.Next()} {typeof(Counter).GetFields().Length} {typeof(Counter).GetField("step") == null} {typeof(Counter).GetField("Limit") != null}");

object point = new Point();
typeof(Point).GetField("X").SetValue(point, 7);
Console.WriteLine(((Point)point).X);
var row = new { Name = "Ada", Born = 1815 };
Console.WriteLine(string.Join(", ", row.GetType().GetProperties().Select(p => $"{p.Name}={p.GetValue(row)}")));

foreach (var (name, value) in new (string, object)[] { ("Watts", "many"), ("Label", "new") })
{
    try
    {
        type.GetProperty(name).SetValue(lamp, value);
    }
    catch (ArgumentException error)
    {
        Console.WriteLine(error.Message);
    }
}

class Lamp
{
    public static long Made { get; set; }
    public int Watts { get; set; }
    public virtual string Label => "lamp";
}

class DeskLamp : Lamp
{
    readonly string[] modes = new string[2];
    public double Price { get; set; }
    public char Serial { get; private set; } = 'k';
    public override string Label => $"desk lamp of {Watts} W";
    public string this[int index] { get => modes[index]; set => modes[index] = value; }
}

class Counter
{
    public const int Limit = 9;
    protected static float ratio = 0.1f;
    internal long count;
    readonly int step = 1;
    public long Next() => count += step;
}

struct Point { public int X; }
