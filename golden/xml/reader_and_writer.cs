using System.Text;
using System.Xml;
using System.Xml.Linq;

var text = new StringBuilder();
var style = new XmlWriterSettings { Indent = true, IndentChars = "\t", NewLineChars = "\n", ConformanceLevel = ConformanceLevel.Document };
using (var writer = XmlWriter.Create(text, style))
{
    writer.WriteStartDocument();
    writer.WriteComment("list");
    writer.WriteStartElement("list");
    writer.WriteAttributeString("xmlns", "p", null, "urn:p");
    writer.WriteAttributeString("size", "2");
    writer.WriteAttributeString("mark", "urn:p", "x");
    writer.WriteProcessingInstruction("go", "now");
    writer.WriteStartElement("row");
    writer.WriteStartAttribute("id");
    writer.WriteValue(1);
    writer.WriteEndAttribute();
    writer.WriteElementString("count", "3");
    writer.WriteElementString("rate", XmlConvert.ToString(0.5));
    writer.WriteElementString("cost", XmlConvert.ToString(1.50m));
    writer.WriteElementString("paid", XmlConvert.ToString(true));
    writer.WriteEndElement();
    writer.WriteStartElement("row");
    writer.WriteString("a & b");
    writer.WriteCData("<c>");
    writer.WriteRaw("<d/>");
    writer.WriteWhitespace(" ");
    writer.WriteValue("e");
    writer.WriteValue(false);
    writer.WriteValue(2L);
    writer.WriteValue(1e21);
    writer.WriteValue(2.0m);
    writer.WriteValue(new DateTime(2020, 1, 2));
    writer.WriteEndElement();
    writer.WriteStartElement("own", "urn:q");
    writer.WriteElementString("known", "urn:p", "");
    writer.WriteElementString("r", "new", "urn:r", "v");
    writer.WriteStartElement("p", "full", "urn:p");
    writer.WriteFullEndElement();
    writer.WriteEndDocument();
    writer.Flush();
}
Console.WriteLine(text);
var xml = text.ToString();

using (var reader = XmlReader.Create(new StringReader(xml), new XmlReaderSettings { IgnoreWhitespace = true, IgnoreProcessingInstructions = true }))
{
    while (reader.Read())
    {
        Console.Write($"{reader.Depth} {reader.NodeType} {reader.Name} {reader.LocalName} {reader.NamespaceURI} [{reader.Value}] {reader.IsEmptyElement}");
        if (reader.NodeType == XmlNodeType.Element && reader.HasAttributes)
            while (reader.MoveToNextAttribute()) Console.Write($" {reader.Name}={reader.Value}");
        Console.WriteLine();
    }
    Console.WriteLine(reader.EOF);
}
var cursor = XmlReader.Create(new StringReader(xml));
Console.WriteLine($"{cursor.MoveToContent()} {cursor.AttributeCount} {cursor["size"]} {cursor.GetAttribute("none") is null} {cursor.GetAttribute(0)} {cursor.MoveToFirstAttribute()} {cursor.MoveToAttribute("size")} {cursor.HasValue}");
cursor.MoveToAttribute(2);
Console.WriteLine($"{cursor.Name} {cursor.MoveToElement()} {cursor.ReadToDescendant("row")} {cursor.IsStartElement()}");
cursor.ReadStartElement("row");
Console.WriteLine($"{cursor.IsStartElement("count")} {cursor.ReadElementContentAsInt()} {cursor.MoveToContent()} {cursor.ReadElementContentAsDouble()} {cursor.MoveToContent()} {cursor.ReadElementContentAsDecimal()} {cursor.MoveToContent()} {cursor.ReadElementContentAsBoolean()}");
cursor.ReadEndElement();
Console.WriteLine($"{cursor.ReadToFollowing("row")} {cursor.ReadString()} {cursor.Name}");
cursor.Close();
cursor.Dispose();

const string Short = "<a><b>1</b><b>2</b><b><c>3</c></b><b>4</b><b>5</b><b><c/></b><e/><b>7</b><f></a>";
cursor = new XmlTextReader(new StringReader(Short));
cursor.ReadStartElement();
Console.WriteLine($"{cursor.ReadElementString()} {cursor.ReadElementContentAsString()} {cursor.ReadInnerXml()} {cursor.ReadOuterXml()} {XNode.ReadFrom(cursor)}");
using (var part = cursor.ReadSubtree()) while (part.Read()) Console.Write(part.Name + part.Depth);
Console.WriteLine(cursor.ReadToNextSibling("b"));
cursor.Skip();
try { while (cursor.Read()) { } } catch (XmlException error) { Console.WriteLine(error.Message); }

static void Tiny(XmlWriter writer)
{
    writer.WriteStartElement("a");
    writer.WriteAttributeString("b", "c");
    writer.WriteElementString("d", "e");
    writer.Close();
}
var (bytes, shown) = (new MemoryStream(), new StringWriter());
Tiny(XmlWriter.Create("a.xml"));
Tiny(XmlWriter.Create("b.xml", new XmlWriterSettings { Encoding = new UTF8Encoding(false), ConformanceLevel = ConformanceLevel.Auto, OmitXmlDeclaration = true }));
Tiny(XmlWriter.Create(bytes));
Tiny(XmlWriter.Create(new MemoryStream(), style));
Tiny(XmlWriter.Create(text.Clear()));
Tiny(XmlWriter.Create(shown, new XmlWriterSettings { Indent = true, NewLineOnAttributes = true, ConformanceLevel = ConformanceLevel.Fragment }));
var old = new XmlTextWriter(shown) { Formatting = Formatting.Indented, Indentation = 1 };
old.WriteStartDocument(true);
Tiny(old);
old.Dispose();
Console.WriteLine($"{File.ReadAllBytes("a.xml").Length} {File.ReadAllBytes("b.xml").Length} {text} {shown} {Formatting.None}");
var filter = new XmlReaderSettings { IgnoreComments = true, DtdProcessing = DtdProcessing.Ignore };
foreach (var reader in new[] { XmlReader.Create("a.xml"), XmlReader.Create("b.xml", filter), XmlReader.Create(new MemoryStream(bytes.ToArray())), XmlReader.Create(new MemoryStream(bytes.ToArray()), filter) })
    Console.Write(reader.MoveToContent() + " ");
Console.WriteLine($"{XmlConvert.ToString(7)} {XmlConvert.ToString(TimeSpan.Zero)} {XmlConvert.ToInt32(" 1")} {XmlConvert.ToBoolean("0")} {XmlConvert.ToDouble("-INF") < 0} {XmlConvert.ToDecimal("1.0")} {XmlConvert.ToTimeSpan("-PT1M")} {DtdProcessing.Parse} {DtdProcessing.Prohibit}");
Console.WriteLine(string.Join(" ", XmlNodeType.None, XmlNodeType.Attribute, XmlNodeType.Text, XmlNodeType.CDATA, XmlNodeType.ProcessingInstruction, XmlNodeType.Comment,
    XmlNodeType.Document, XmlNodeType.DocumentType, XmlNodeType.Whitespace, XmlNodeType.EndElement, XmlNodeType.XmlDeclaration));

var later = XmlWriter.Create(text.Clear(), new XmlWriterSettings { Async = true });
await later.WriteStartDocumentAsync();
await later.WriteStartElementAsync("p", "a", "urn:p");
await later.WriteAttributeStringAsync(null, "n", null, "1");
await later.WriteAttributeStringAsync(null, "day", null, "2020-01-02");
await later.WriteElementStringAsync(null, "b", null, XmlConvert.ToString(5L));
later.WriteNode(XmlReader.Create(new StringReader("<b>2020-03-04</b>")), false);
await later.WriteStartElementAsync(null, "b", null);
await later.WriteStringAsync(XmlConvert.ToString(XmlConvert.ToGuid(Guid.Empty.ToString())));
later.WriteBase64(new byte[] { 1, 2, 3 }, 1, 2);
await later.WriteEndElementAsync();
await later.WriteEndDocumentAsync();
await later.FlushAsync();
cursor = XmlReader.Create(new StringReader(text.ToString()), new XmlReaderSettings { Async = true, XmlResolver = null });
Console.WriteLine($"{await cursor.MoveToContentAsync()} {cursor.Prefix} {cursor.MoveToAttribute("day")} {cursor.ReadContentAsDateTime().Day} {cursor.MoveToAttribute("n")} {await cursor.GetValueAsync()}");
Console.WriteLine($"{cursor.ReadContentAsInt()} {cursor.ReadContentAsLong()} {cursor.ReadContentAsDouble()} {cursor.ReadContentAsDecimal()} {cursor.ReadContentAsBoolean()} {cursor.ReadContentAsString()} {XmlConvert.ToInt64("6")}");
Console.WriteLine($"{await cursor.ReadAsync()} {cursor.ReadElementContentAsLong()} {cursor.ReadElementContentAsDateTime().Day} {await cursor.ReadElementContentAsStringAsync()}");
Tiny(new XmlTextWriter("c.xml", Encoding.UTF8));
foreach (var reader in new[] { new XmlTextReader("c.xml") { WhitespaceHandling = WhitespaceHandling.None }, new XmlTextReader(File.OpenRead("c.xml")) })
    Console.WriteLine($"{reader.ReadToDescendant("d")} {reader.ReadElementString("d")}");
