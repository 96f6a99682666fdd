using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

var pets = new List<Pet> { new Dog { Name = "Rex", Tricks = 2 }, new Cat { Name = "Tom" } };
var json = JsonSerializer.Serialize(pets);
Console.WriteLine(json);
foreach (var pet in JsonSerializer.Deserialize<List<Pet>>(json)!) Console.WriteLine($"{pet.Name} {pet is Dog}");
Tool tool = new Saw { Mass = 2, Teeth = 40 };
Console.WriteLine(JsonSerializer.Serialize(tool) + JsonSerializer.Serialize<object>(tool) + JsonSerializer.Serialize<IHeavy>(tool));

var options = new JsonSerializerOptions { PropertyNamingPolicy = new Shouting() };
options.Converters.Add(new DayConverter());
options.Converters.Add(new JsonStringEnumConverter<Mood>());
options.Converters.Add(new JsonStringEnumConverter());
var visit = new Visit { Day = new DateTime(2023, 12, 1), Price = new Money(250), Mood = Mood.VeryGlad };
Console.WriteLine(json = JsonSerializer.Serialize(visit, options));
visit = JsonSerializer.Deserialize<Visit>(json, options)!;
Console.WriteLine($"{visit.Day.Month} {visit.Price} {visit.Mood}");

var ring = new Link();
ring.Next = new Link { Next = ring };
Console.WriteLine(JsonSerializer.Serialize(ring, new JsonSerializerOptions { ReferenceHandler = ReferenceHandler.IgnoreCycles }));
var keeping = new JsonSerializerOptions { ReferenceHandler = ReferenceHandler.Preserve };
var back = JsonSerializer.Deserialize<Link>(JsonSerializer.Serialize(ring, keeping), keeping)!;
Console.WriteLine(ReferenceEquals(back, back.Next!.Next));

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Dog), "dog"), JsonDerivedType(typeof(Cat), "cat")]
abstract class Pet { public string Name { get; set; } = ""; }
class Dog : Pet { public int Tricks { get; set; } }
class Cat : Pet { }

interface IHeavy { int Mass { get; } }
class Tool : IHeavy { public int Mass { get; set; } public bool Sharp => true; }
class Saw : Tool { public int Teeth { get; set; } }
class Link { public Link? Next { get; set; } }
enum Mood { Sad, [JsonStringEnumMemberName("glad!")] VeryGlad }

[JsonConverter(typeof(MoneyConverter))]
record Money(int Cents);

class Visit
{
    public DateTime Day { get; set; }
    public Money? Price { get; set; }
    public Mood Mood { get; set; }
}

class Shouting : JsonNamingPolicy
{
    public override string ConvertName(string name) => name.ToUpperInvariant();
}

class DayConverter : JsonConverter<DateTime>
{
    public override DateTime Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        DateTime.ParseExact(reader.GetString()!, "dd.MM.yyyy", CultureInfo.InvariantCulture);

    public override void Write(Utf8JsonWriter writer, DateTime value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture));
}

class MoneyConverter : JsonConverter<Money>
{
    public override bool HandleNull => false;

    public override Money Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        new(JsonSerializer.Deserialize<int[]>(ref reader, options)!.Sum());

    public override void Write(Utf8JsonWriter writer, Money value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, new[] { value.Cents, 0 }, options);
}
