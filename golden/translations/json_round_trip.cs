using System.Text.Json;
using System.Text.Json.Serialization;

var text = """{"crate_label": "plums", "Weights": [7, 9]}""";
var crate = JsonSerializer.Deserialize<Crate>(text)!;
crate.Weights.Add(4);
Console.WriteLine(JsonSerializer.Serialize(crate, new JsonSerializerOptions { WriteIndented = true }));

class Crate
{
    [JsonPropertyName("crate_label")]
    public string? Label { get; set; }
    public List<int> Weights { get; set; } = [];
}
