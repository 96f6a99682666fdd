static int Ratio(string text) => 100 / int.Parse(text);
static void Report(string text) => Console.WriteLine(Ratio(text));
foreach (string text in new[] { "4", "0", "four" })
{
    try { Report(text); }
    catch (Exception e) { Console.WriteLine(e.Message); }
}
