using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;

var order = new Order { Id = 7, Customer = "Zoë <b>", Total = 3m, Item = new Gift { Name = "box", From = "Ann" }, Day = new DateTime(2020, 1, 2) };
Console.WriteLine(JsonConvert.SerializeObject(order));
Console.WriteLine(JsonConvert.SerializeObject(new { Rate = 2.0, List = new[] { 0.1f } }, Formatting.Indented));
Console.WriteLine(JsonConvert.SerializeObject(State.Sent, new StringEnumConverter()));
var settings = new JsonSerializerSettings
{
    Formatting = Formatting.None,
    NullValueHandling = NullValueHandling.Ignore,
    DefaultValueHandling = DefaultValueHandling.Include,
    ReferenceLoopHandling = ReferenceLoopHandling.Ignore,
    MissingMemberHandling = MissingMemberHandling.Error,
    DateFormatString = "yyyy-MM-dd",
    ContractResolver = new CamelCasePropertyNamesContractResolver(),
    Converters = { new StringEnumConverter() },
};
order.Next = order;
Console.WriteLine(JsonConvert.SerializeObject(order, settings));
Console.WriteLine(JsonConvert.SerializeObject(new Item(), Formatting.None, new JsonSerializerSettings { DefaultValueHandling = DefaultValueHandling.Ignore }));
Console.WriteLine($"{NullValueHandling.Include} {ReferenceLoopHandling.Error} {MissingMemberHandling.Ignore} {Required.Default} {Required.AllowNull} {Required.Always}");

var read = JsonConvert.DeserializeObject<Order>("{ id: '5', 'CUSTOMER_NAME': 12, /* c */ total: 1.50, state: 'sent', tags: ['b'], day: '2021-02-03', }")!;
Console.WriteLine($"{read.Id} {read.Customer} {read.Total} {read.State} {string.Join("+", read.Tags)} {read.Day.Month}");
try { JsonConvert.DeserializeObject<Item>("{other: 1}", settings); } catch (JsonSerializationException) { Console.WriteLine("unknown member"); }
try { JObject.Parse("{"); } catch (JsonReaderException) { Console.WriteLine("cut short"); }
try { throw new JsonException("own"); } catch (JsonException) { Console.WriteLine("own"); }

var root = JObject.Parse("""{"name": "Ann", "age": 30, "rate": 1.5, "ok": true, "pet": null, "born": "1990-01-02T03:04:05", "tags": [{"id": 4}]}""");
Console.WriteLine($"{root["name"]} {(string?)root["name"]} {(int)root["age"]!} {(long)root["age"]!} {(double)root["rate"]!} {(decimal)root["rate"]!} {(bool)root["ok"]!} {(int?)root["pet"]} {(DateTime)root["born"]!:d}");
Console.WriteLine($"{root.SelectToken("tags[0].id")} {root["tags"]![0]!.Value<int>("id")} {root["age"]!.Value<string>()} [{root["pet"]!.ToString()}] {root["none"] is null} {root.Count} {root.ContainsKey("ok")}");
foreach (var property in root.Properties()) Console.Write($"{property.Name}:{property.Value.Type} ");
foreach (var (name, value) in root) Console.Write(value!.Type is JTokenType.Object or JTokenType.Array or JTokenType.Null or JTokenType.Date ? name : "");
Console.WriteLine($" {JTokenType.Integer} {JTokenType.Float} {JTokenType.String} {JTokenType.Boolean} {root.TryGetValue("age", out var age)} {age} {root.Remove("born")}");
var made = new JObject { ["a"] = "x", ["b"] = true, ["c"] = 1, ["d"] = 2L, ["e"] = 3.0, ["f"] = 4m, ["g"] = new DateTime(2020, 1, 2), ["h"] = (int?)5, ["list"] = new JArray(1, "two") };
made.Add("item", JObject.FromObject(new Item { Name = "n" }));
var list = new JArray();
list.Add(made["c"]!);
Console.WriteLine($"{made.ToString(Formatting.None)} {made["item"]!.ToObject<Item>()!.Name} {list} {list.Count} {JArray.Parse("[1, 2]").Sum(each => (int)each)} {JToken.Parse("3")}");
dynamic loose = JsonConvert.DeserializeObject("""{"firstName": "Bo", "home": {"zip": 5}}""")!;
Console.WriteLine($"{loose.firstName} {loose.home.zip}");

enum State { New, Sent }
class Item { public string? Name { get; set; } public int Count; }
class Gift : Item { public string? From { get; set; } }

class Order
{
    public int Id { get; set; }
    [JsonProperty("customer_name")] public string? Customer { get; set; }
    public decimal Total { get; set; }
    public State State { get; set; }
    public Item? Item { get; set; }
    public List<string> Tags { get; } = new() { "a" };
    public DateTime Day { get; set; }
    public Order? Next { get; set; }
    [JsonIgnore] public int Secret { get; set; }
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)] public string? Note { get; set; }
}
