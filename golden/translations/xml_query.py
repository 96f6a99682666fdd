import io
import sys

from unsharp_support import XmlElement, from_xml, parse_element, xml_text

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

shelf = parse_element("<shelf><jar size='2'>honey</jar><jar size='5'>jam</jar></shelf>")
for jar in shelf.findall("jar"):
    if from_xml(jar.get("size"), int) > 3:
        jar.set("large", True)
shelf.add(XmlElement("tin", "tea"))
print(xml_text(shelf))
