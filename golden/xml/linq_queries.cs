using System.Xml;
using System.Xml.Linq;

var document = XDocument.Parse("""
    <?xml version="1.0" encoding="UTF-8"?>
    <!-- stock -->
    <shop xmlns:p="urn:price" open="true">
      <item id="1" count="5000000000" made="2020-01-02" p:net="1.50">Fig <b>&amp;</b> nut<![CDATA[ <raw> ]]></item>
      <item id="2"><name>Plum</name><weight> 0.5 </weight><keeps>P1DT2H</keeps><tags></tags><box/></item>
      <p:note key="0f8fad5b-d9cb-469f-a165-70867728950e" keeps="PT0.5S">2021-03-04T05:06:07</p:note>
    </shop>
    """);
XNamespace price = "urn:price";
var shop = document.Root!;
var (fig, plum, note) = (shop.Element("item")!, shop.Elements("item").Last(), shop.Element(price + "note")!);
Console.WriteLine(document);
Console.WriteLine($"{document.Declaration} {document.Declaration!.Version} {document.Declaration.Encoding} {document.Declaration.ToString().Length}");
foreach (var item in document.Descendants("item"))
    Console.WriteLine($"{item.Attribute("id")!.Value} {item.Value} [{item.Attribute("made")?.Value}] [{item.Element("name")?.Value}] {item.HasElements} {item.HasAttributes} {item.Parent!.Name}");
Console.WriteLine(string.Join(" ", shop.Descendants().Select(each => each.Name.LocalName + (each.IsEmpty ? "/" : ""))));
Console.WriteLine(string.Join(" | ", fig.Nodes().Select(node => $"{node.NodeType} {node.ToString()} {node is XText}")));
Console.WriteLine($"{string.Join(" ", fig.Attributes())} {shop.FirstAttribute!.IsNamespaceDeclaration} {shop.FirstAttribute.Name} {fig.Attributes("id").Single().ToString()}");
Console.WriteLine($"{note} {note.Name.NamespaceName} {note.Name.Namespace == price} {note.Name != XName.Get("note", "urn:price")} {note.Name == "note"} {price != XNamespace.None}");
Console.WriteLine($"{note.Name.ToString()} {price.ToString()} {XNamespace.Xml.NamespaceName} [{shop.GetDefaultNamespace()}] {shop.GetNamespaceOfPrefix("p")} {shop.Descendants(price + "note").Count()}");
var (name, weight) = (plum.Element("name")!, plum.Element("weight")!);
Console.WriteLine($"{string.Join("/", name.AncestorsAndSelf().Select(e => e.Name))} {name.Ancestors().Count()} {name.Ancestors("shop").Count()} {weight.ElementsAfterSelf().Count()} {weight.ElementsBeforeSelf().Count()}");
Console.WriteLine($"{name.NextNode} {name.PreviousNode is null} {((XComment)document.FirstNode!).Value} {((XText)fig.LastNode!).Value} {shop.DescendantNodes().Count()} {plum.DescendantsAndSelf().Count()} {name.Document == document}");
Console.WriteLine($"{shop.Elements().Elements().Count()} {shop.Elements().Elements("name").Count()} {shop.Elements().Descendants().Count()} {shop.Elements().Descendants("b").Count()} {shop.Elements().Attributes().Count()} {shop.Elements().Attributes("id").Sum(id => (int)id)}");

var (one, net, made, none, nothing) = (new XElement("n", 1), fig.Attribute(price + "net")!, fig.Attribute("made")!, shop.Element("none"), shop.Attribute("none"));
Console.WriteLine($"{(string?)name} {(bool)one} {(int)one} {(long)one} {(double)weight} {(float)weight} {(decimal)weight} {(DateTime)note:s} {(TimeSpan)plum.Element("keeps")!} {(Guid)new XElement("g", Guid.Empty)}");
Console.WriteLine($"{(bool?)none} {(int?)one} {(long?)none} {(double?)none} {(decimal?)none} {(DateTime?)none} {(int?)none ?? -1}");
Console.WriteLine($"{(string?)nothing} {(bool)shop.Attribute("open")!} {(long)fig.Attribute("count")!} {(double)net} {(float)net} {(decimal)net} {(DateTime)made:d} {(TimeSpan)note.Attribute("keeps")!} {(Guid)note.Attribute("key")!}");
Console.WriteLine($"{(bool?)nothing} {(int?)nothing} {(long?)nothing} {(double?)net} {(decimal?)nothing} {(DateTime?)nothing}");
Console.WriteLine($"{(DateTimeOffset)note:u} {(uint)one} {(float?)none} {(Guid?)none} {(DateTimeOffset)made:u} {(uint)new XAttribute(fig.FirstAttribute!)} {(float?)net} {(Guid?)nothing}");
Console.WriteLine($"{price.GetName("a") == XName.Get("{urn:price}a")} {name.ElementsAfterSelf("box").Count()} {name.NodesAfterSelf().Count()} {shop.DescendantsAndSelf("shop").Count()} {fig.LastAttribute!.Value} {shop.Elements().Nodes().Count()} [{document.Declaration.Standalone}]");
try { Console.WriteLine((int)name); } catch (FormatException error) { Console.WriteLine(error.Message); }
foreach (var bad in new[] { "<a><b></a>", "<a><b>", "", "text", "<a/><b/>", "<a>&x;</a>", "<a x='1' x='2'/>" })
{
    try { XElement.Parse(bad); }
    catch (XmlException error) { Console.WriteLine($"{error.Message} {error.LineNumber} {error.LinePosition}"); }
}
