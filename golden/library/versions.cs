var installed = Version.Parse("1.10.2");
Version wanted = new(1, 9);
Console.WriteLine($"{installed > wanted} {installed >= new Version(1, 10, 2)} {wanted < new Version(1, 9, 0)} {wanted <= installed}");
Console.WriteLine($"{installed == new Version("1.10.2")} {installed != wanted} {installed.Equals(new Version(1, 10, 2))} {wanted.CompareTo(installed)}");
Console.WriteLine($"{installed.Major} {installed.Minor} {wanted.Build} {new Version(1, 2, 3, 4).Revision}");
Console.WriteLine($"{installed} {installed.ToString(2)} {wanted.ToString()}");

var releases = new[] { "2.0", "1.2.5", "1.10.0", "1.2", "1.2" }.Select(text => new Version(text)).Distinct();
Console.WriteLine(string.Join(" < ", releases.Order()));

foreach (string text in new[] { "3.1", "3", "3.x" })
{
    Console.Write($"{Version.TryParse(text, out var parsed)} {parsed == null} ");
    try { Console.WriteLine(Version.Parse(text)); }
    catch (FormatException e) { Console.WriteLine(e.Message); }
    catch (ArgumentException e) { Console.WriteLine(e.Message); }
}
