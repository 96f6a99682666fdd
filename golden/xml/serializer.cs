using System.Text;
using System.Xml;
using System.Xml.Serialization;

static string Write<T>(T value)
{
    var text = new StringWriter();
    new XmlSerializer(typeof(T)).Serialize(text, value);
    return text.ToString();
}

static T Read<T>(string xml) => (T)new XmlSerializer(typeof(T)).Deserialize(new StringReader(xml))!;

var order = new Order
{
    Id = 7, Customer = "A & B", Day = new DateTime(2020, 1, 2), State = State.InTransit, Tags = new[] { "x", "y" }, Weight = 0.1f,
    Lines = { new Line { Count = 2, Text = "fig" }, new Gift { Count = 1, Text = "box", From = "Ann" } }, Notes = { "a", "b" }, Stamp = new byte[] { 1, 2 },
};
var xml = Write(order);
Console.WriteLine(xml);
var back = Read<Order>(xml);
Console.WriteLine($"{Write(back) == xml} {back.Lines[1] is Gift} {back.RankSpecified} {Read<Order>("<order><Rank>1</Rank></order>").RankSpecified}");
Console.WriteLine(Write(new List<Line> { new() { Count = 1 } }) + "\n" + Write(new[] { 1, 2 }) + "\n" + Write(new Feed { Title = "t" }));
Console.WriteLine(Read<List<int>>(Write(new[] { 3, 4 })).Sum() + Read<Feed>("<feed xmlns='urn:feed'><Title>u</Title></feed>").Title);
foreach (var bad in new[] { "<other/>", "<order><Weight>x</Weight></order>", "<order>" })
{
    try { Read<Order>(bad); }
    catch (InvalidOperationException error) { Console.WriteLine($"{error.Message} {error.InnerException!.Message}"); }
}

var line = new Line { Count = 3 };
var plain = new XmlSerializer(line.GetType(), new XmlRootAttribute("row"));
var none = new XmlSerializerNamespaces();
none.Add("", "");
var (bytes, text) = (new MemoryStream(), (StringWriter)new Utf8Writer());
plain.Serialize(text, line, new XmlSerializerNamespaces(new[] { XmlQualifiedName.Empty, new XmlQualifiedName("p", "urn:p") }));
using (var writer = XmlWriter.Create(text, new XmlWriterSettings { OmitXmlDeclaration = true })) plain.Serialize(writer, line, none);
using (var writer = XmlWriter.Create(text)) new XmlSerializer(typeof(Line), new[] { typeof(Gift) }).Serialize(writer, new Gift());
plain.Serialize(bytes, line, none);
Console.WriteLine($"{text}\n{Encoding.UTF8.GetString(bytes.ToArray()).TrimStart('\uFEFF')}");
plain.Serialize(bytes = new MemoryStream(), line);
bytes.Position = 0;
Console.WriteLine(((Line)plain.Deserialize(bytes)!).Count + ((Line)plain.Deserialize(XmlReader.Create(new StringReader("<row count='4'/>")))!).Count);

public class Utf8Writer : StringWriter { public override Encoding Encoding => Encoding.UTF8; }

public enum State { New, [XmlEnum("on-way")] InTransit }

[XmlInclude(typeof(Gift))]
public class Line
{
    [XmlAttribute("count")] public int Count { get; set; }
    [XmlText] public string? Text { get; set; }
}

public class Gift : Line { [XmlAttribute] public string? From { get; set; } }

[XmlRoot("feed", Namespace = "urn:feed")]
public class Feed { public string? Title; }

[XmlRoot("order")]
public class Order
{
    public string? Customer { get; set; }
    [XmlAttribute] public int Id { get; set; }
    [XmlElement("day", DataType = "date")] public DateTime Day { get; set; }
    public State State { get; set; }
    [XmlArray("labels"), XmlArrayItem("label")] public string[]? Tags { get; set; }
    public List<Line> Lines { get; } = new();
    [XmlElement("note")] public List<string> Notes { get; set; } = new();
    public int? Discount { get; set; }
    public string? Missing { get; set; }
    public int Rank { get; set; }
    [XmlIgnore] public bool RankSpecified { get; set; }
    public int Total => 5;
    public float Weight;
    public byte[]? Stamp;
}
