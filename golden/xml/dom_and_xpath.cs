using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;

const string Text = """
    <?xml version="1.0"?>
    <shelf xmlns:x="urn:x">
      <!--first-->
      <book id="a" x:lang="en"><title>One</title><price>10.5</price></book>
      <book id="b"><title> Two  words </title><price>30</price></book>
      <x:map id="c">flat</x:map>
    </shelf>
    """;
var document = new XmlDocument();
document.LoadXml(Text);
var shelf = document.DocumentElement!;
foreach (XmlNode node in shelf.ChildNodes)
    Console.WriteLine($"{node.NodeType} {node.Name} {node.Prefix}|{node.LocalName}|{node.NamespaceURI} [{node.Value}] {node.InnerText} {node.Attributes?["id"]?.Value} {node.HasChildNodes}");
foreach (XmlNode node in shelf) Console.Write(node is XmlElement ? "element " : "other ");
var book = (XmlElement)document.GetElementsByTagName("book")[0]!;
foreach (XmlAttribute each in book.Attributes) Console.Write($"{each.Name}={each.Value} ");
Console.WriteLine($"{book.GetAttribute("x:lang")} [{book.GetAttribute("none")}] {book.HasAttribute("id")} {book.HasAttributes} {book.Attributes.Count} {book.Attributes[0].Name} {book.Attributes.GetNamedItem("id")!.Value} {book.GetAttributeNode("id")!.Value}");
Console.WriteLine($"{book["title"]!.InnerText} {book.InnerXml} {book.OuterXml} {book.ParentNode!.Name} {book.PreviousSibling!.Name} {book.NextSibling!.LastChild!.FirstChild!.Value} {shelf.GetElementsByTagName("*").Item(9) is null}");

var prefixes = new XmlNamespaceManager(document.NameTable);
prefixes.AddNamespace("y", "urn:x");
foreach (var path in new[]
{
    "//book[price > 20]/title", "/shelf/*[last()]", "//@id", "//book[@id='a' or not(title)]/price/text()", "//title[contains(., 'wo')]/../@id",
    "//y:map/preceding-sibling::book[1]/@id", "(//title | //price)[position() mod 2 = 0]", "//comment()", "//*[starts-with(local-name(), 'm')]",
    "//price/ancestor::*/@y:lang", "//book[1]/following::title",
})
    Console.WriteLine(string.Join("|", document.SelectNodes(path, prefixes)!.Cast<XmlNode>().Select(node => node.InnerText)));
Console.WriteLine($"{book.SelectSingleNode("title")!.InnerText} {shelf.SelectSingleNode("y:none", prefixes) is null} {shelf.SelectNodes("book")!.Count}");
foreach (var path in new[] { "sum(//price) div count(//book)", "normalize-space(//book[2]/title)", "concat(substring('abcd', 2, 2), translate('ab', 'ab', 'X'), round(-1.5), 1 = 1)", "//price = 30" })
    Console.WriteLine(document.CreateNavigator()!.Evaluate(path));
try { shelf.SelectNodes("book["); } catch (XPathException) { Console.WriteLine("invalid"); }

var navigator = new XPathDocument(new StringReader(Text)).CreateNavigator();
var found = navigator.Select("//book");
while (found.MoveNext()) Console.WriteLine($"{found.Count} {found.Current!.Name} {found.Current.GetAttribute("id", "")} {found.Current.SelectSingleNode("price")!.Value}");
var tree = XDocument.Parse(Text);
var none = new XmlNamespaceManager(new NameTable());
Console.WriteLine($"{tree.XPathSelectElement("//price")} {tree.XPathSelectElements("//title").Count()} {(double)tree.XPathEvaluate("count(//*)")}");
Console.WriteLine($"{tree.XPathSelectElement("//y:map", prefixes)!.Value} {tree.XPathSelectElements("//none", none).Count()} {tree.XPathEvaluate("name(/*)", none)}");

var made = new XmlDocument { PreserveWhitespace = false };
var root = made.CreateElement("root");
made.AppendChild(root);
made.InsertBefore(made.CreateXmlDeclaration("1.0", "UTF-8", null), root);
root.SetAttribute("a", "1");
root.SetAttribute("b", "2");
root.RemoveAttribute("b");
root.Attributes.Append(made.CreateAttribute("c")).Value = "3";
root.SetAttributeNode(made.CreateAttribute("d"));
var child = root.AppendChild(root.OwnerDocument.CreateElement("child"))!;
child.AppendChild(made.CreateTextNode("x < y"));
child.FirstChild!.Value += "!";
child.AppendChild(made.CreateCDataSection("z"));
root.PrependChild(made.CreateComment("c"));
root.InsertAfter(made.CreateElement("p:q", "urn:p"), child);
root.AppendChild(made.CreateElement("", "r", "urn:r"))!.InnerText = "";
root.AppendChild(made.CreateProcessingInstruction("go", "now"));
root.AppendChild(made.ImportNode(book["title"]!, true))!.InnerXml = "<i>1</i><i/>";
root.ReplaceChild(child.CloneNode(false), root.AppendChild(made.CreateElement("old"))!);
Console.WriteLine(made.OuterXml);
made.Save(Console.Out);
book.RemoveChild(book.FirstChild!);
shelf.LastChild!.RemoveAll();
var (text, bytes) = (new StringWriter(), new MemoryStream());
using (var writer = XmlWriter.Create(text)) document.Save(writer);
using (var writer = XmlWriter.Create(text)) child.WriteTo(writer);
made.Save("a.xml");
document.Save(bytes);
Console.WriteLine($"\n{text} {bytes.ToArray()[0]} {File.ReadAllBytes("a.xml")[0]} {File.ReadLines("a.xml").First()}");
document.Load("a.xml");
made.Load(new MemoryStream(bytes.ToArray()));
Console.WriteLine(document.DocumentElement!.Name + made.DocumentElement!.Name);
made.Load(new StringReader("<z/>"));
Console.WriteLine(made.OuterXml);

made = new XmlDocument { XmlResolver = null };
made.Load(XmlReader.Create(new StringReader(Text)));
(shelf, book) = (made.DocumentElement!, (XmlElement)made.DocumentElement!["book"]!.Clone());
Console.WriteLine($"{((XmlDeclaration)made.FirstChild!).Version} {shelf["map", "urn:x"]!.IsEmpty} {book.GetAttribute("lang", "urn:x")} {made.GetElementsByTagName("map", "urn:x").Count} {book.GetElementsByTagName("map", "urn:x").Count}");
Console.WriteLine($"{book.Attributes[0].OwnerElement!.Name} {book.Attributes.RemoveNamedItem("id")!.Value}");
book.RemoveAllAttributes();
book.AppendChild(made.CreateNode(XmlNodeType.Element, "new", null))!.Attributes!.Append(made.CreateAttribute("p", "q", "urn:p"));
book.WriteContentTo(new XmlTextWriter(Console.Out));
navigator = tree.CreateNavigator();
var price = navigator.SelectSingleNode("//book[2]/price")!;
Console.WriteLine($"\n{price.LocalName} {price.OuterXml} {price.ValueAsInt} {price.ValueAsDouble} {navigator.Select("//y:map", prefixes).Count} {new XmlNamespaceManager(navigator.NameTable) != null}");
Console.WriteLine(new XPathDocument("a.xml").CreateNavigator().Select("//i").Count + new XPathDocument(new MemoryStream(bytes.ToArray())).CreateNavigator().Select("//book").Count);
