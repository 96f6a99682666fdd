using System.Text;
using System.Text.Json;

const string Text = """{"id": 4, "tags": ["a", "b"], "owner": {"name": "Ann", "pet": null}, "key": "AQI=",}""";
var lenient = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
using var document = JsonDocument.Parse(Text, lenient);
var root = document.RootElement.Clone();
foreach (var property in root.EnumerateObject())
    Console.WriteLine($"{property.Name} {property.Value.ValueKind} {property.Value} {property.NameEquals("id")} {property}");
Console.WriteLine(string.Join("+", root.GetProperty("tags").EnumerateArray().Select(tag => tag.GetString())));
if (root.TryGetProperty("owner", out var owner)) Console.WriteLine($"{owner.GetRawText()} {owner.GetPropertyCount()}");
Console.WriteLine($"{root.TryGetProperty("none", out var none)} {none.ValueKind} {root.GetProperty("tags").GetArrayLength()}");
Console.WriteLine($"{root.GetProperty("key").GetBytesFromBase64()[1]} {root.GetProperty("tags")[1].ValueEquals("b")} {owner.ToString()}");
Console.WriteLine(JsonElement.DeepEquals(root.GetProperty("id"), JsonSerializer.SerializeToElement(4.0)));
Console.WriteLine(root.GetProperty("tags").Deserialize<List<string>>()![0] + JsonDocument.Parse(Encoding.UTF8.GetBytes("[8]")).Deserialize<int[]>()![0]);
Console.WriteLine(JsonDocument.Parse(new MemoryStream(new byte[] { 55 })).RootElement);
Console.WriteLine((await JsonDocument.ParseAsync(new MemoryStream(new byte[] { 56 }))).RootElement);
try { root.GetProperty("none"); } catch (KeyNotFoundException error) { Console.WriteLine(error.Message); }
try { root.GetProperty("id").GetString(); } catch (InvalidOperationException error) { Console.WriteLine(error.Message); }
Console.WriteLine(string.Join(" ", JsonValueKind.Undefined, JsonValueKind.Object, JsonValueKind.Array, JsonValueKind.String,
    JsonValueKind.Number, JsonValueKind.True, JsonValueKind.False, JsonValueKind.Null));
Console.WriteLine(string.Join(" ", JsonTokenType.None, JsonTokenType.StartObject, JsonTokenType.EndObject, JsonTokenType.StartArray,
    JsonTokenType.EndArray, JsonTokenType.PropertyName, JsonTokenType.Comment, JsonTokenType.String, JsonTokenType.Number,
    JsonTokenType.True, JsonTokenType.False, JsonTokenType.Null));
var small = JsonElement.Parse("""[7, "0f8fad5b-d9cb-469f-a165-70867728950e"]""", new JsonDocumentOptions { MaxDepth = 2 });
var (items, properties) = (small.EnumerateArray(), owner.EnumerateObject());
while (items.MoveNext() && properties.MoveNext()) Console.WriteLine($"{items.Current} {properties.Current.Name}");
Console.WriteLine($"{small[0].GetByte()} {small[0].GetInt16()} {small[0].GetUInt32()} {small[0].GetUInt64()} {small[1].TryGetGuid(out var id)} {id}");
await new Utf8JsonWriter(new MemoryStream()).FlushAsync();
Console.WriteLine(JsonSerializer.SerializeToDocument(new { A = (string?)null }, new JsonSerializerOptions { IgnoreNullValues = true }).RootElement);
Tokens();
Copy(owner);
Console.WriteLine(root.EnumerateObject().Last().ToString());
JsonDocument.Parse("1").Dispose();

static void Tokens()
{
    var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes("""{"a": [1], "skip": {"x": 1}, "b": [true]}"""));
    var other = new Utf8JsonReader("""[7, /* c */ "x",]"""u8, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = 2 });
    Console.WriteLine($"{other.Read() && other.Read()} {other.GetByte()} {other.GetInt16()} {other.GetUInt32()} {other.GetUInt64()} {other.Read()} {other.TryGetGuid(out _)}");
    while (reader.Read())
    {
        Console.WriteLine($"{reader.CurrentDepth} {reader.TokenType}");
        if (reader.TokenType != JsonTokenType.PropertyName) continue;
        if (reader.ValueTextEquals("skip")) reader.Skip();
        else if (reader.GetString() == "b") Console.WriteLine(JsonDocument.ParseValue(ref reader).RootElement);
    }
}

static void Copy(JsonElement owner)
{
    const string Values = """["s", true, 1, 5000000000, 1.50, 0.1, 2.50, "2020-01-02T03:04:05", "2020-01-02T03:04:05+02:00", "0f8fad5b-d9cb-469f-a165-70867728950e"]""";
    var values = JsonDocument.Parse(Values).RootElement;
    var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(Values));
    var stream = new MemoryStream();
    var writer = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = false, Encoder = null });
    reader.Read();
    writer.WriteStartObject();
    reader.Read();
    writer.WriteString("String", reader.GetString());
    reader.Read();
    writer.WriteBoolean("Boolean", reader.GetBoolean());
    reader.Read();
    writer.WriteNumber("Int32", reader.GetInt32());
    Console.WriteLine($"{reader.TryGetInt32(out var readInt32)} {readInt32} {values[2].TryGetInt32(out var foundInt32)} {foundInt32}");
    reader.Read();
    writer.WriteNumber("Int64", reader.GetInt64());
    Console.WriteLine($"{reader.TryGetInt64(out var readInt64)} {readInt64} {values[3].TryGetInt64(out var foundInt64)} {foundInt64}");
    reader.Read();
    writer.WriteNumber("Double", reader.GetDouble());
    Console.WriteLine($"{reader.TryGetDouble(out var readDouble)} {readDouble} {values[4].TryGetDouble(out var foundDouble)} {foundDouble}");
    reader.Read();
    writer.WriteNumber("Single", reader.GetSingle());
    reader.Read();
    writer.WriteNumber("Decimal", reader.GetDecimal());
    Console.WriteLine($"{reader.TryGetDecimal(out var readDecimal)} {readDecimal} {values[6].TryGetDecimal(out var foundDecimal)} {foundDecimal}");
    reader.Read();
    writer.WriteString("DateTime", reader.GetDateTime());
    Console.WriteLine($"{reader.TryGetDateTime(out var readDateTime)} {readDateTime} {values[7].TryGetDateTime(out var foundDateTime)} {foundDateTime}");
    reader.Read();
    writer.WriteString("DateTimeOffset", reader.GetDateTimeOffset());
    reader.Read();
    writer.WriteString("Guid", reader.GetGuid());
    writer.WriteStartArray("again");
    writer.WriteStringValue(values[0].GetString());
    writer.WriteBooleanValue(values[1].GetBoolean());
    writer.WriteNumberValue(values[2].GetInt32());
    writer.WriteNumberValue(values[3].GetInt64());
    writer.WriteNumberValue(values[4].GetDouble());
    writer.WriteNumberValue(values[5].GetSingle());
    writer.WriteNumberValue(values[6].GetDecimal());
    writer.WriteStringValue(values[7].GetDateTime());
    writer.WriteStringValue(values[8].GetDateTimeOffset());
    writer.WriteStringValue(values[9].GetGuid());
    writer.WriteNullValue();
    writer.WriteRawValue("1e3");
    owner.WriteTo(writer);
    JsonDocument.Parse("[ ]").WriteTo(writer);
    writer.WriteEndArray();
    writer.WriteStartObject("more");
    owner.EnumerateObject().First().WriteTo(writer);
    writer.WriteNull("nothing");
    writer.WriteBase64String("bytes", new byte[] { 251, 255 });
    writer.WritePropertyName("empty");
    writer.WriteStartArray();
    writer.WriteEndArray();
    writer.WriteEndObject();
    writer.WriteEndObject();
    writer.Flush();
    writer.Dispose();
    Console.WriteLine(Encoding.UTF8.GetString(stream.ToArray()));
}
