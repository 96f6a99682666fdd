static bool Split(string text, out string head, out string tail)
{
    head = text[..1];
    tail = text[1..];
    return head == "x";
}

try { throw new Exception("xy"); }
catch (Exception e) when (Split(e.Message, out var head, out var tail)) { Console.WriteLine(head + "|" + tail); }

foreach (string word in new[] { "xq", "5", "" })
{
    switch (word)
    {
        case "": Console.WriteLine("empty"); break;
        case var text when Split(text, out var first, out var rest): Console.WriteLine(rest + first); break;
        default: Console.WriteLine("other"); break;
    }
}
