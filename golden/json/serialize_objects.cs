using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

var order = new Order
{
    Id = 7,
    Customer = "Zoë <admin>",
    Placed = new DateTime(2024, 3, 9, 14, 5, 0),
    Lines = { new Line("fig", 2, 1.50m), new Line("plum", 1, 0.25m) },
    Weight = 1.1f,
    Stamp = new byte[] { 1, 2, 255 },
    Labels = { "red", "blue", "amber" },
};
Console.WriteLine(JsonSerializer.Serialize(order));
Console.WriteLine(JsonSerializer.Serialize(order, JsonSerializerOptions.Web));
Console.WriteLine(JsonSerializer.Serialize(order.Lines[0], typeof(Line), JsonSerializerOptions.Default));

var options = new JsonSerializerOptions
{
    WriteIndented = true,
    IndentSize = 1,
    IndentCharacter = '\t',
    PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    IncludeFields = true,
    IgnoreReadOnlyProperties = true,
    Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
};
Console.WriteLine(JsonSerializer.Serialize(order, options));
var flat = new JsonSerializerOptions(options) { WriteIndented = false, DictionaryKeyPolicy = JsonNamingPolicy.KebabCaseUpper };
Console.WriteLine(JsonSerializer.Serialize(new Dictionary<string, object?> { ["firstKey"] = 1.0, ["Second"] = null, ["third"] = order.Lines[1] }, flat));
Console.WriteLine(JsonSerializer.Serialize(new { UserName = "ann", Missing = (string?)null, Inner = new { Scores = new[] { 1, 2 } } }, JsonSerializerOptions.Web));
Console.WriteLine(JsonSerializer.Serialize(order.Lines.Select(line => new { line.Fruit, Sum = line.Count * line.Price })));
var summary = new { Lines = order.Lines.Count, Half = 0.1f };
Console.WriteLine($"{summary.Lines} {JsonSerializer.Serialize(summary)}");
Console.WriteLine(JsonSerializer.Serialize(new Stack<int>(new[] { 1, 2, 3 })));
Console.WriteLine(JsonSerializer.Serialize(new Dictionary<State, TimeSpan> { [State.InTransit] = TimeSpan.FromMinutes(90) }));
Console.WriteLine(JsonSerializer.Serialize(KeyValuePair.Create(1, new DateOnly(2020, 1, 2))));
Console.WriteLine(JsonSerializer.SerializeToUtf8Bytes(order.Lines).Length);
Console.WriteLine(JsonNamingPolicy.SnakeCaseUpper.ConvertName("XMLHttp2Request") + JsonNamingPolicy.KebabCaseLower.ConvertName("IOStream"));
foreach (var encoder in new[]
{
    JavaScriptEncoder.Default,
    JavaScriptEncoder.Create(UnicodeRanges.All),
    JavaScriptEncoder.Create(UnicodeRanges.BasicLatin, UnicodeRanges.Cyrillic, UnicodeRanges.CjkUnifiedIdeographs),
    JavaScriptEncoder.Create(UnicodeRanges.BasicLatin, UnicodeRanges.Latin1Supplement),
})
    Console.WriteLine(JsonSerializer.Serialize("é ж 中 \"+\"\n", new JsonSerializerOptions(JsonSerializerDefaults.General) { Encoder = encoder }));

enum State { New, InTransit }

record Line(string Fruit, int Count, decimal Price);

class Order
{
    public int Internal = 3;
    public int Id { get; set; }
    [JsonPropertyName("customer_Name")] public string Customer { get; set; } = "";
    public DateTime Placed { get; set; }
    public State State { get; set; } = State.InTransit;
    public List<Line> Lines { get; } = new();
    public HashSet<string> Labels { get; } = new();
    public string? Note { get; set; }
    public float Weight { get; set; }
    public byte[]? Stamp { get; set; }
    [JsonPropertyOrder(-1)] public decimal Total => Lines.Sum(line => line.Count * line.Price);
    [JsonIgnore] public string Secret { get; set; } = "x";
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] public int Discount { get; set; }
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)] public string? Coupon { get; set; }
}
