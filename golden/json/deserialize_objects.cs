using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

static T Load<T>(string json) => JsonSerializer.Deserialize<T>(json, new JsonSerializerOptions(JsonSerializerDefaults.Web))!;

var shop = JsonSerializer.Deserialize<Shop>("""
    {"Name": "Corner", "Stock": {"fig": 3}, "Owner": {"Name": "Ann"}, "Opened": "2021-04-05T06:07:08",
     "Level": "Gold", "Spot": {"X": 1.5}, "other": [1, 2], "Serial": "12"}
    """)!;
Console.WriteLine($"{shop.Name} {shop.Stock["fig"]} {shop.Owner} {shop.Opened:s} {shop.Level} {shop.Spot.X} {shop.Tables} {shop.Serial}");
Console.WriteLine($"[{shop.Motto}] {shop.Rest!["other"]} {JsonSerializer.Serialize(shop)}");
Console.WriteLine(Load<List<Person>>("""[{"name": "Bo", "AGE": "41"}]""")[0]);
Console.WriteLine(Load<Page<Person>>("""{"first": {"name": "Cy"}, "items": []}""").First);
Console.WriteLine(Load<Page<int>>("""{"items": [4, 5]}""").First + Load<int[]>("[9]")[0]);
Console.WriteLine(string.Join(" ", Load<SortedDictionary<string, double?>>("""{"b": null, "a": 2.5}""")));
Console.WriteLine(JsonSerializer.Deserialize(" {\"Name\": \"Di\"}", typeof(Person)));
Console.WriteLine(JsonSerializer.Deserialize<Person>(Encoding.UTF8.GetBytes("null")) is null);
Console.WriteLine(Load<Dictionary<string, object>>("""{"a": [1, true]}""")["a"]);

var lenient = new JsonSerializerOptions
{
    PropertyNameCaseInsensitive = true,
    AllowTrailingCommas = true,
    ReadCommentHandling = JsonCommentHandling.Skip,
    NumberHandling = JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.AllowNamedFloatingPointLiterals,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    MaxDepth = 8,
};
Console.WriteLine(JsonSerializer.Deserialize<Person>("""{ /* who */ "name": "Ed", "age": "5", }""", lenient));
Console.WriteLine($"{JsonNumberHandling.Strict} {JsonNumberHandling.WriteAsString} {JsonCommentHandling.Disallow} {JsonIgnoreCondition.Always} {JsonIgnoreCondition.Never} {JsonIgnoreCondition.WhenWritingDefault} {JsonUnmappedMemberHandling.Skip}");

foreach (var bad in new[] { "{\"Name\": 5}", "{\"Name\": \"x\", \"Tables\": 1.5}", "{'Name': 1}", "{}", "{\"Tables\": 1,", "" })
{
    try { JsonSerializer.Deserialize<Shop>(bad); }
    catch (JsonException error) { Console.WriteLine($"{error.Message} {error.Path} {error.LineNumber} {error.BytePositionInLine}"); }
}

var stream = new MemoryStream();
JsonSerializer.Serialize(stream, new Person("Flo", 3));
stream.Position = 0;
Console.WriteLine(JsonSerializer.Deserialize<Person>(stream));
stream.Position = 0;
await JsonSerializer.SerializeAsync(stream, new Person("Gus", 4));
stream.Position = 0;
Console.WriteLine(await JsonSerializer.DeserializeAsync<Person>(stream));

[JsonConverter(typeof(JsonStringEnumConverter))]
enum Level { Basic, Gold }

record Person(string Name, int Age = 18);

struct Spot { public double X { get; set; } }

class Page<T>
{
    public T? First { get; set; }
    public List<T> Items { get; set; } = new();
}

class Shop
{
    public required string Name { get; init; }
    public string? Motto { get; set; }
    public int Tables { get; set; } = 4;
    public Dictionary<string, int> Stock { get; set; } = new();
    public Person? Owner { get; set; }
    public DateTime Opened { get; set; }
    public Level Level { get; set; }
    public Spot Spot { get; set; }
    [JsonInclude, JsonNumberHandling(JsonNumberHandling.AllowReadingFromString)] public long Serial { get; private set; }
    [JsonExtensionData] public Dictionary<string, JsonElement>? Rest { get; set; }
}
