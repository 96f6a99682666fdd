using Microsoft.VisualBasic.FileIO;

File.WriteAllText("a.csv", "head\n# note\n a , \"b,\"\"c\"\"\" ;\n\n\"two\nlines\",x\"y\n\"bad\"x,1\nlast\n\n");
using (var parser = new TextFieldParser("a.csv") { TextFieldType = FieldType.Delimited, CommentTokens = new[] { "#" } })
{
    parser.SetDelimiters(",", ";");
    Console.WriteLine(parser.ReadLine());
    while (!parser.EndOfData)
    {
        try { Console.WriteLine($"{parser.LineNumber} [{string.Join("|", parser.ReadFields()!)}]"); }
        catch (MalformedLineException error) { Console.WriteLine($"{error.Message} {error.LineNumber} {parser.ErrorLine} {parser.ErrorLineNumber}"); }
    }
    Console.WriteLine(parser.ReadFields() is null);
}
var raw = new TextFieldParser(new MemoryStream(" a\t\"b\""u8.ToArray())) { Delimiters = new[] { "\t" }, HasFieldsEnclosedInQuotes = false, TrimWhiteSpace = false };
Console.WriteLine(string.Join("|", raw.ReadFields()!));
raw.Close();
var fixedWidth = new TextFieldParser(new StringReader("ab 12rest of it")) { TextFieldType = FieldType.FixedWidth };
fixedWidth.SetFieldWidths(3, 2, -1);
Console.WriteLine(string.Join("|", fixedWidth.ReadFields()!));
fixedWidth.Dispose();
