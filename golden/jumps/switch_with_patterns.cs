static void Describe(object value)
{
    switch (value)
    {
        case int n when n < 0:
        case null:
            Console.WriteLine("nothing much");
            break;
        case string { Length: 0 }:
        default:
            Console.WriteLine("unknown");
            break;
        case string text:
            if (text == "skip") break;
            Console.WriteLine(text);
            break;
    }
}
foreach (object value in new object[] { -1, null, "", "skip", "word", 2.5 })
    Describe(value);
