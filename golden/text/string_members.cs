using System;
using System.Globalization;
using System.Text;

string text = "  The quick brown fox  ";
string clean = text.Trim();
Console.WriteLine($"[{text.TrimStart()}] [{text.TrimEnd()}] [{clean.Trim('T')}]");
Console.WriteLine($"[{clean.TrimStart('T')}] [{clean.TrimEnd('x')}] [{clean.Trim('T', 'x')}]");
char[] edges = { 'T', 'h', 'o', 'x' };
Console.WriteLine($"[{clean.TrimStart(edges)}] [{clean.TrimEnd(edges)}]");

int space = clean.IndexOf(' '), last = clean.LastIndexOf(' ');
Console.WriteLine(clean.Substring(space + 1));
Console.WriteLine(clean.Substring(space, last - space + 1) + "|");
Console.WriteLine(clean.Substring(0, clean.Length - 2));
Console.WriteLine(clean.Substring(clean.Length - 3));
Console.WriteLine(clean[0].ToString() + clean[clean.Length - 1]);
Console.WriteLine($"{clean.Remove(3)}|{clean.Remove(0, 4)}|{clean.Remove(space, 6)}");
Console.WriteLine(clean.Insert(0, "> ") + clean.Insert(last, " old"));
Console.WriteLine(clean.Replace(' ', '_') + " " + clean.Replace("quick ", null));
Console.WriteLine("7".PadLeft(3) + "7".PadLeft(3, '0') + "7".PadRight(3) + "7".PadRight(3, '.'));

Console.WriteLine(clean.ToUpper() + clean.ToUpperInvariant() + clean.ToUpper(CultureInfo.InvariantCulture));
Console.WriteLine(clean.ToLower() + clean.ToLowerInvariant() + clean.ToLower(CultureInfo.InvariantCulture));

char[] letters = clean.ToCharArray();
Console.WriteLine(new string(letters) + new string('!', 3) + new string(letters, 4, 5));
Console.WriteLine(new string(clean.ToCharArray(4, 5)) + new string(clean.AsSpan(0, 3)));
Console.WriteLine($"{string.IsNullOrEmpty(string.Empty)} {string.IsNullOrWhiteSpace(text.Substring(0, 2))}");
Console.WriteLine(clean.ToString().GetHashCode() == text.Trim().GetHashCode());

string accented = "é";
Console.WriteLine($"{accented.Normalize().Length} {accented.Normalize(NormalizationForm.FormC).Length}");
Console.WriteLine($"{accented.Normalize(NormalizationForm.FormD).Length} {accented.Normalize(NormalizationForm.FormKC).Length} {accented.Normalize(NormalizationForm.FormKD).Length}");
Console.WriteLine("a\r\nb\rc".ReplaceLineEndings() + "d\r\ne\nf".ReplaceLineEndings("/"));
