using System.Net;
using System.Text.Encodings.Web;
using System.Web;

foreach (var text in new[]
{
    "HTTPS://ann:pw@Shop.Example.com:8443/a/./b/../c d/é.html?q=a b&r=%41%2F%26%c3%a9#top 1",
    "http://localhost:80", "ftp://[::1]/x/y/..", "file:///tmp/a%20b.txt", "mailto:ann@example.com?subject=hi", "urn:isbn:12",
})
{
    var uri = new Uri(text);
    Console.WriteLine($"{uri} | {uri.AbsoluteUri} | {uri.Scheme} {uri.UserInfo} {uri.Host} {uri.DnsSafeHost} {uri.Port} {uri.Authority}");
    Console.WriteLine($"  {uri.AbsolutePath} {uri.LocalPath} {uri.Query} {uri.Fragment} {uri.PathAndQuery} {string.Join("|", uri.Segments)} {uri.IsDefaultPort} {uri.IsFile}");
}
var home = new Uri("http://example.com/docs/guide/start.html?x=1");
foreach (var step in new[] { "next.html", "../api/", "/root", "?y=2", "#part", "//other.org/a", "", "https://b.org" })
    Console.WriteLine(new Uri(home, step).ToString());
var relative = new Uri("img/a.png", UriKind.Relative);
Console.WriteLine($"{new Uri(home, relative)} {relative.IsAbsoluteUri} {relative.OriginalString} {home.IsLoopback} {home.IsBaseOf(new Uri(home, "b"))}");
Console.WriteLine(home.MakeRelativeUri(new Uri("http://example.com/docs/api/list?a=1")));
Console.WriteLine($"{home.GetLeftPart(UriPartial.Scheme)} {home.GetLeftPart(UriPartial.Authority)} {home.GetLeftPart(UriPartial.Path)} {home.GetLeftPart(UriPartial.Query)}");
Console.WriteLine($"{home == new Uri("http://EXAMPLE.com:80/docs/guide/start.html?x=1#f")} {home != relative} {home.Equals(relative)}");
foreach (var text in new[] { "not a url", "www.example.com", "/path", "http://", "http://a b/", "http://a:99999/", "", "http://ok/a b", "https://ok.org" })
{
    Console.Write($"{Uri.TryCreate(text, UriKind.Absolute, out var made)} {made?.Scheme == Uri.UriSchemeHttps} {Uri.IsWellFormedUriString(text, UriKind.Absolute)} ");
    Console.Write($"{Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _)} ");
    try { Console.WriteLine(new Uri(text).Host); } catch (UriFormatException error) { Console.WriteLine(error.Message); }
}
try { Console.WriteLine(relative.Host); } catch (InvalidOperationException error) { Console.WriteLine(error.Message); }
Console.WriteLine($"{Uri.TryCreate(home, "a", out var joined)} {joined} {Uri.UriSchemeHttp} {Uri.UriSchemeFtp} {Uri.UriSchemeFile} {Uri.UriSchemeMailto}");
foreach (var error in new Exception[] { new UriFormatException(), new UriFormatException("a"), new UriFormatException("b", new Exception()) })
    Console.WriteLine(error.Message);

var query = HttpUtility.ParseQueryString("?tag=a&Tag=b+c&empty=&flag&name=Zo%C3%AB");
query["page"] = "2 & 3";
query.Remove("empty");
foreach (string? key in query) Console.WriteLine($"{key}={query[key]}");
var builder = new UriBuilder("https://example.com/list") { Query = query.ToString(), Fragment = "end" };
Console.WriteLine($"{builder} {builder.Uri.AbsoluteUri}");
builder = new UriBuilder { Scheme = "https", Host = "a.org", Port = 8080, Path = "x y/z", UserName = "u", Password = "p" };
Console.WriteLine($"{builder.ToString()} {builder.Path} {new UriBuilder(home).Query} {new UriBuilder("http", "b")} {new UriBuilder("http", "b", 81)} {new UriBuilder("http", "b", 80, "c").Uri}");

const string Odd = "<a href='x'>\"é\" & ~1+1=2, (ok)!</a>";
Console.WriteLine(string.Join("\n", HttpUtility.UrlEncode(Odd), HttpUtility.HtmlEncode(Odd), HttpUtility.HtmlAttributeEncode(Odd),
    HttpUtility.JavaScriptStringEncode(Odd), HtmlEncoder.Default.Encode(Odd), UrlEncoder.Default.Encode(Odd), JavaScriptEncoder.Default.Encode(Odd)));
Console.WriteLine($"{HttpUtility.UrlDecode("a+b%21")} {HttpUtility.HtmlDecode("&lt;&eacute;&amp")} {WebUtility.HtmlDecode("&#65;&#x42;&nope;")}");
Console.WriteLine($"{Uri.SchemeDelimiter} {home.HostNameType} {Uri.CheckHostName("1.2.3.4")} {Uri.CheckHostName("a b")} {new Uri("http://bücher.example").IdnHost} {Uri.IsHexDigit('g')} {home.Equals((object)home)}");
Console.WriteLine($"{Uri.EscapeUriString("a b/é?")} {new UriBuilder("http", "b", 80, "c", "?d#e")} {System.Security.SecurityElement.Escape(Odd)}");
Console.WriteLine(Uri.UnescapeDataString(Uri.EscapeDataString(Odd) + "+"));
