static string Describe(object value) => value switch
{
    null => "nothing",
    string text => $"text of {text.Length}",
    double number when number < 0 => "negative",
    _ => "other",
};
Console.WriteLine(Describe("abc"));
