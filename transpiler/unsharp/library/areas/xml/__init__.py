"""XML: LINQ to XML, the DOM, XPath, the reader and the writer, and the serializer."""
