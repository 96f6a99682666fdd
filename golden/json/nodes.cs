using System.Text.Json;
using System.Text.Json.Nodes;

var root = JsonNode.Parse("""{"name": "Ann", "age": 30, "price": 1.50, "tags": ["a", "b"], "home": {"zip": null}}""")!;
Console.WriteLine($"{root["name"]} {root["age"]!.GetValue<int>() + 1} {root["tags"]![1]} [{root["none"]}] {root["price"]!.GetValueKind()}");
root["age"] = 31;
root["home"]!["city"] = "Oslo";
root["tags"]![0] = true;
root["tags"]!.AsArray().Add("c");
root.AsObject().Remove("name");
Console.WriteLine(root.ToJsonString());
Console.WriteLine(root["home"]);
foreach (var (name, value) in root.AsObject()) Console.WriteLine($"{name}: {value?.ToJsonString()} {value is JsonArray} {value is JsonValue}");

var made = new JsonObject
{
    ["long"] = 5000000000L, ["double"] = 2.5, ["float"] = 0.1f, ["decimal"] = 1.10m, ["flag"] = false,
    ["day"] = new DateTime(2020, 1, 2), ["id"] = Guid.Empty, ["list"] = new JsonArray(1, "two", null),
    ["a"] = (int?)null, ["b"] = (bool?)true, ["c"] = (double?)1.5,
};
made.Add("text", JsonValue.Create("t"));
Console.WriteLine(made.ToJsonString(new JsonSerializerOptions { WriteIndented = true }));
Console.WriteLine($"{(long)made["long"]!} {(double)made["double"]!} {(float)made["float"]!} {(decimal)made["decimal"]!} {(bool)made["flag"]!}");
Console.WriteLine($"{(DateTime)made["day"]!:d} {(Guid)made["id"]!} {(string?)made["text"]} {(int)root["age"]!} {(int?)made["a"]} {(bool?)made["b"]} {(double?)made["c"]}");
Console.WriteLine($"{made.Count} {made.ContainsKey("a")} {made.TryGetPropertyValue("text", out var text)} {text!.ToString()} {made.Remove("a")}");
Console.WriteLine($"{root["price"]!.AsValue().TryGetValue(out int whole)} {whole} {JsonNode.DeepEquals(made, made.DeepClone())}");

var numbers = new JsonArray { JsonValue.Create(1), 2 };
JsonNode three = 3;
numbers.Add(three);
numbers.Insert(0, 9);
numbers.RemoveAt(1);
Console.WriteLine($"{numbers.Count} {numbers.GetValues<int>().Sum()} {numbers.Deserialize<int[]>()![0]} {JsonValue.Create(true)} {JsonValue.Create(0.5)}");
numbers.Clear();
made.Clear();
Console.WriteLine($"{numbers} {made} {JsonSerializer.SerializeToNode(new { A = 1 })!["A"]}");
try { root["price"]!.GetValue<string>(); } catch (InvalidOperationException error) { Console.WriteLine(error.Message); }

var late = new JsonObject(new Dictionary<string, JsonNode?> { ["a"] = (long?)1, ["b"] = (decimal?)2.0m, ["c"] = (DateTime?)null });
var mixed = new JsonArray(JsonValue.Create(1L), JsonValue.Create(2m), JsonValue.Create(new DateTime(2020, 1, 2)), null);
Console.WriteLine($"{(long?)late["a"]} {(decimal?)late["b"]} {(DateTime?)late["c"]} {late.TryAdd("a", 5)} {mixed.Remove(mixed[0])} {mixed.RemoveAll(node => node is null)}");
var bytes = new MemoryStream();
using (var writer = new Utf8JsonWriter(bytes)) mixed.WriteTo(writer);
Console.WriteLine(JsonNode.Parse(new MemoryStream(bytes.ToArray()))!.ToJsonString());
