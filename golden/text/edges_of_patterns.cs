// Patterns that stay on `re`, at their edges.
using System;
using System.Text.RegularExpressions;

Show(() => $"{(Regex.Replace("a.b","\\.","\\"))}");
Show(() => $"{(Regex.Replace("ab","(a)|(b)","[$1|$2|$3|$0|$$]"))}");
Show(() => $"{(Regex.Replace("abc","","-"))}");
Show(() => $"{(Regex.Replace("abc","b*","-"))}");
Show(() => $"{(string.Join("|",Regex.Split("a1b","(\\d)|(x)")))}");
Show(() => $"{(string.Join("|",Regex.Split("abc","")))}");
Show(() => $"{(Regex.IsMatch("a\n","^a$"))}");
Show(() => $"{(Regex.IsMatch("a\r\nb","a$",RegexOptions.Multiline))}");
Show(() => $"{(Regex.Match("ab","(x)?b").Groups[1].Index)}");
Show(() => $"{(Regex.Match("ab","b").Groups[5].Value)}");
Show(() => $"{(Regex.Match("ab","x").Groups.Count)}");
Show(() => $"{(Regex.Match("ab","x").NextMatch().Success)}");
Show(() => $"{(Regex.Match("ab","(?<n>b)").Groups["1"].Value)}");
Show(() => $"{(Regex.IsMatch("a b","a[ ]b # c",RegexOptions.IgnorePatternWhitespace))}");
Show(() => $"{(Regex.IsMatch("k","\u212a",RegexOptions.IgnoreCase))}");
Show(() => $"{(Regex.IsMatch("a{,2}","^a{,2}$"))}");
Show(() => $"{(Regex.IsMatch("٣","^\\d$"))}");
Show(() => $"{(Regex.IsMatch("a","[^\\W\\d]"))}");
Show(() => $"{(Regex.IsMatch("-","[\\w-.]"))}");
Show(() => $"{(Regex.IsMatch("","\\B"))}");
Show(() => $"{(Regex.IsMatch("é","\\p{Ll}"))}");
Show(() => $"{(Regex.IsMatch("A","\\p{Ll}",RegexOptions.IgnoreCase))}");
Show(() => $"{(Regex.IsMatch("a","[[:alpha:]]"))}");
Show(() => $"{(Regex.IsMatch("😀","^.$"))}");
Show(() => $"{(Regex.Matches("aaa","a",RegexOptions.None).Count)}");
Show(() => $"{(new Regex("a").Replace("aaa","b",0))}");
Show(() => $"{(new Regex("^a").IsMatch("ba",1))}");
Show(() => $"{(new Regex(",").Split("a,b,c",2)[1])}");
Show(() => $"{(Regex.Escape("a b#.]}-\n"))}");
Show(() => $"{(Regex.Unescape("\\x41\\.\\n"))}");
Show(() => $"{(Regex.IsMatch(null,"a"))}");
Show(() => $"{(Regex.Replace("a","a",(string)null))}");
Show(() => $"{(Regex.Match("abab","(?:(a)|(b))+").Groups[1].Value)}");
Show(() => $"{(Regex.Replace("ab","(?<x>a)","${x}${y}$x"))}");
Show(() => $"{(Regex.Matches("ab","a")[3].Value)}");
Show(() => $"{(Regex.IsMatch("a","a(?#x)+"))}");
Show(() => $"{(Regex.IsMatch("\v","\\v"))}");
Show(() => $"{(Regex.Match("aXb","(?i)x").Index)}");
Show(() => $"{(Regex.Replace("a b","\\b","|"))}");
Show(() => $"{(Regex.Match("aa","(a*)*").Groups[1].Length)}");
Show(() => $"{(Regex.Match("ab","(a|ab)(c|bcd)?").Value)}");

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
