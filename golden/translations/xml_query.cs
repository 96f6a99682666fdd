using System.Xml.Linq;

var shelf = XElement.Parse("<shelf><jar size='2'>honey</jar><jar size='5'>jam</jar></shelf>");
foreach (var jar in shelf.Elements("jar"))
{
    if ((int)jar.Attribute("size")! > 3)
        jar.SetAttributeValue("large", true);
}
shelf.Add(new XElement("tin", "tea"));
Console.WriteLine(shelf);
