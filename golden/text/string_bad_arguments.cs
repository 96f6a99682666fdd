using System;

// Slices never throw in Python, so these calls keep their checks.
void Attempt(Func<string> action)
{
    try
    {
        Console.WriteLine(action());
    }
    catch (ArgumentOutOfRangeException error)
    {
        Console.WriteLine("range: " + error.Message);
    }
    catch (ArgumentException error)
    {
        Console.WriteLine("argument: " + error.Message);
    }
    catch (IndexOutOfRangeException error)
    {
        Console.WriteLine("index: " + error.Message);
    }
}

string word = "abc";
int before = -1;
Attempt(() => word.Substring(3) + word.Substring(1, 2));
Attempt(() => word.Substring(4));
Attempt(() => word.Substring(before));
Attempt(() => word.Substring(2, 2));
Attempt(() => word.Remove(1) + word.Remove(1, 1));
Attempt(() => word.Remove(4));
Attempt(() => word.Remove(1, 5));
Attempt(() => word.Insert(5, "x"));
Attempt(() => word.PadLeft(before));
Attempt(() => new string('x', before));
Attempt(() => word.Replace(word.Substring(3), "x"));
Attempt(() => word[before].ToString());

string missing = null;
Attempt(() => word.Contains(missing).ToString());

var builder = new System.Text.StringBuilder();
Attempt(() => builder.Append('x', before).ToString());
Attempt(() => (builder.Length = before).ToString());

try
{
    Console.WriteLine(word.LastIndexOf('a', 3));
}
catch (ArgumentOutOfRangeException error)
{
    Console.WriteLine(error.ParamName);
}
try
{
    System.Text.RegularExpressions.Regex.IsMatch(word, word + "(");
}
catch (ArgumentException)
{
    Console.WriteLine("not a pattern");
}
try
{
    Console.WriteLine(word.Equals(missing));
    Console.WriteLine(missing.Equals(word));
}
catch (NullReferenceException error)
{
    Console.WriteLine(error.Message);
}
