using System.Xml;
using System.Xml.Linq;

var root = new XElement("list",
    new XAttribute("size", 2), new XAttribute("odd", "a\"<b>\n"), new XComment("note"), null,
    new[] { "x", "y" }.Select(text => new XElement("row", text)),
    new XElement("values", true, " ", 1.5, " ", 0.1f, " ", 2.50m, " ", Shade.DarkRed, " ", new DateTime(2020, 1, 2), " ", TimeSpan.FromMinutes(90)),
    new XElement("empty"), new XElement("blank", ""), new XElement("data", new XCData("<>"), new XText("&")));
var rows = root.Elements("row");
root.Add(new XElement("row", "z"));
root.Add(rows.First(), new XProcessingInstruction("go", "now"));
root.AddFirst(new XElement("first"));
root.AddFirst(new XElement("a"), new XElement("b"));
Console.WriteLine(rows.Count());
root.Element("a")!.AddAfterSelf(new XElement("c"));
root.Element("a")!.AddAfterSelf(null, new XElement("d"));
root.Element("a")!.AddBeforeSelf(new XElement("e"));
root.Element("a")!.AddBeforeSelf(null, new XElement("f"));
root.Element("c")!.ReplaceWith(new XElement("g"));
root.Element("d")!.ReplaceWith(new XElement("h"), new XElement("i", new XAttribute("k", 1), 2));
root.Element("e")!.ReplaceNodes("text");
root.Element("f")!.ReplaceNodes(new XElement("j"), new XElement("k"));
root.Element("b")!.Remove();
root.Element("g")!.Value = "set";
root.Element("h")!.SetValue(3);
root.Element("h")!.Name = "renamed";
root.Element("i")!.RemoveAll();
root.SetAttributeValue("size", 3);
root.SetAttributeValue("new", false);
root.SetElementValue("first", 1);
root.SetElementValue("a", null);
root.SetElementValue("last", "!");
root.Attribute("new")!.Value += "?";
root.Attribute("size")!.SetValue(4);
rows.Where(row => row.Value == "x").Remove();
Console.WriteLine(root);

var twin = new XElement(root);
Console.WriteLine(XNode.DeepEquals(root, twin));
twin.Attribute("odd")!.Remove();
twin.Attributes("new").Remove();
twin.RemoveNodes();
Console.WriteLine($"{twin.ToString(SaveOptions.None)} {XNode.DeepEquals(root, twin)}");
twin.RemoveAttributes();

XNamespace main = "urn:main", other = XNamespace.Get("urn:other");
var document = new XDocument(new XDeclaration("1.0", "utf-8", "yes"),
    new XElement(main + "a", new XAttribute(XNamespace.Xmlns + "o", other), new XAttribute(other + "k", 1),
        new XElement(other + "b"), new XElement(main + "c", new XElement("d"))));
var (text, bytes) = (new StringWriter(), new MemoryStream());
document.Save(text);
new XDocument(document).Save(text, SaveOptions.DisableFormatting);
twin.Save(text);
twin.Save(text, SaveOptions.DisableFormatting);
using (var writer = XmlWriter.Create(text)) twin.Save(writer);
using (var writer = XmlWriter.Create(text)) new XDocument(twin).Save(writer);
using (var writer = XmlWriter.Create(text)) twin.WriteTo(writer);
Console.WriteLine(text);
document.Save("a.xml");
twin.Save("b.xml");
Console.WriteLine($"{File.ReadAllBytes("a.xml")[0]} {File.ReadAllText("b.xml")} {XDocument.Load("a.xml").Root!.Name} {XElement.Load("b.xml")} {new XDocument().Root is null}");
document.Save(bytes);
Console.WriteLine(XDocument.Load(new MemoryStream(bytes.ToArray())).Root!.Name + " " + XElement.Load(new MemoryStream(bytes.ToArray())).Name);
twin.Save(bytes);
Console.WriteLine($"{bytes.Length} {XDocument.Load(new StringReader("<a/>"))} {XElement.Load(new StringReader("<b/>"))}");
Console.WriteLine(XElement.Parse("<a> <b/> </a>", LoadOptions.PreserveWhitespace) + "|" + XDocument.Parse("<a> <b/> </a>", LoadOptions.None));
twin.ReplaceAttributes(new XAttribute("z", 1));
twin.Save("c.xml", SaveOptions.DisableFormatting);
twin.Save(bytes = new MemoryStream(), SaveOptions.None);
await twin.SaveAsync(new MemoryStream(), SaveOptions.None, default);
Console.WriteLine(string.Join(" ", XElement.Load("c.xml", LoadOptions.None), XElement.Load(new MemoryStream(bytes.ToArray()), LoadOptions.None), XElement.Load(new StringReader("<a> </a>"), LoadOptions.PreserveWhitespace),
    XElement.Load(twin.CreateReader()), await XElement.LoadAsync(new MemoryStream(bytes.ToArray()), LoadOptions.None, default)));
document.Save("c.xml", SaveOptions.DisableFormatting);
document.Save(bytes = new MemoryStream(), SaveOptions.None);
await document.SaveAsync(new MemoryStream(), SaveOptions.None, default);
Console.WriteLine(string.Join(" ", XDocument.Load("c.xml", LoadOptions.None), XDocument.Load(new MemoryStream(bytes.ToArray()), LoadOptions.None), XDocument.Load(new StringReader("<a> </a>"), LoadOptions.PreserveWhitespace),
    XDocument.Load(document.CreateReader()), await XDocument.LoadAsync(new MemoryStream(bytes.ToArray()), LoadOptions.None, default)));
Console.WriteLine(string.Concat(root.Nodes().OfType<XProcessingInstruction>().Select(each => each.Target + each.Data)));
try { root.Add(new XElement("two words")); } catch (XmlException error) { Console.WriteLine(error.Message); }

enum Shade { DarkRed }
