using System.Net;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;

var client = new HttpClient(new Stamping(new Retrying { InnerHandler = new Echo() }), false) { BaseAddress = new Uri("http://shop.invalid/api/") };
var token = CancellationToken.None;
var page = new Uri("page", UriKind.Relative);
var plain = new JsonSerializerOptions();
var multipart = new MultipartFormDataContent("cut") { { new StringContent("v"), "field" } };
multipart.Add(new ByteArrayContent(new byte[] { 65 }), "file", "a b.txt");
var form = new FormUrlEncodedContent(new Dictionary<string, string> { ["a b"] = "c&d", ["e"] = "é" });
var request = new HttpRequestMessage { Method = new HttpMethod("PURGE"), RequestUri = page, Content = JsonContent.Create(new { FirstName = "Ann" }) };
request.Headers.Add("X-List", new[] { "1", "2" });
request.Headers.TryAddWithoutValidation("X-Gone", "1");
request.Headers.UserAgent.ParseAdd("probe/1");
request.Headers.UserAgent.Add(new ProductInfoHeaderValue("more", "2"));
request.Headers.AcceptLanguage.Add(new StringWithQualityHeaderValue("nb"));
request.Headers.Accept.Clear();
request.Headers.Authorization = new("Basic", "xyz");
Console.WriteLine($"{request.Headers.Remove("X-Gone")} {request.Headers.Contains("x-list")} {request.Headers.TryGetValues("none", out _)} {request.Headers.UserAgent.ToString()}");
Console.WriteLine($"{request.Headers.Authorization.Scheme} {request.Headers.Authorization.Parameter} {request.Headers.Authorization.ToString()} {request.Headers.UserAgent.First().ToString()} {request.Headers.AcceptLanguage.First().ToString()}");
foreach (var response in new[]
{
    await client.GetAsync("a"), await client.GetAsync("/b", token), await client.GetAsync(page),
    await client.GetAsync("c", HttpCompletionOption.ResponseHeadersRead),
    await client.DeleteAsync("a"), await client.DeleteAsync("a", token), await client.DeleteAsync(page),
    await client.PostAsync("a", form), await client.PostAsync("a", multipart, token), await client.PostAsync(page, null),
    await client.PutAsync("a", new StringContent("é", Encoding.Unicode)), await client.PutAsync("a", null, token), await client.PutAsync(page, null),
    await client.PatchAsync("a", new StreamContent(new MemoryStream(new byte[] { 66 }))), await client.PatchAsync("a", null, token), await client.PatchAsync(page, null),
    await client.PostAsJsonAsync("a", new[] { 1 }), await client.PostAsJsonAsync("a", 2, token), await client.PatchAsJsonAsync("a", new Note("x"), plain),
    await client.GetAsync(page, token), await client.DeleteAsync(page, token), await client.PutAsync(page, null, token), await client.PatchAsync(page, null, token),
    await client.PostAsync(page, new StringContent("t", new MediaTypeHeaderValue("a/b", "utf-8")), token), await client.PostAsJsonAsync(page, 3),
    await client.PutAsJsonAsync("a", 4, token), await client.PatchAsJsonAsync("a", 5, token), await client.GetAsync("d", HttpCompletionOption.ResponseContentRead, token),
    await client.SendAsync(new(HttpMethod.Parse("get"), "e"), HttpCompletionOption.ResponseContentRead, token),
    await client.SendAsync(request), await client.SendAsync(new(HttpMethod.Head, page), token),
    await client.SendAsync(new(HttpMethod.Options, "a"), HttpCompletionOption.ResponseContentRead),
})
    Console.WriteLine((await response.Content.ReadAsStringAsync(token)).Replace("\r\n", "|"));
try { await client.SendAsync(request); } catch (InvalidOperationException error) { Console.WriteLine(error.Message); }
Console.WriteLine($"{await client.GetFromJsonAsync<Note>("note", plain)} {await client.GetStringAsync("note", token)}");

using var made = new HttpResponseMessage { StatusCode = HttpStatusCode.Conflict, ReasonPhrase = "Taken", Content = new StringContent("{\"text\":\"t\"}") };
made.Headers.Location = page;
Console.WriteLine($"{made.Content.Headers.ContentType!.MediaType} {made.Content.Headers.ContentType.CharSet} {made.Content.Headers.ContentLength} {made.Headers.ToString().Trim()}");
made.Content.Headers.ContentType = MediaTypeHeaderValue.Parse("application/json");
Console.WriteLine($"{await made.Content.ReadFromJsonAsync<Note>()} {new MediaTypeHeaderValue("a/b").ToString()} {await JsonContent.Create(1).ReadFromJsonAsync<int>(plain)}");
var copy = new MemoryStream();
await form.CopyToAsync(copy);
Console.WriteLine($"{copy.Length} {(await form.ReadAsByteArrayAsync()).Length} {(await form.ReadAsStreamAsync()).ReadByte()} {new MultipartFormDataContent().Headers.ContentType!.MediaType}");
try { made.EnsureSuccessStatusCode(); } catch (HttpRequestException error) { Console.WriteLine(error.Message); }
Console.WriteLine($"{HttpMethod.Post.Method} {HttpMethod.Put.ToString()} {HttpMethod.Patch == HttpMethod.Delete} {HttpMethod.Get != request.Method}");

var asked = new HttpRequestMessage { Headers = { Referrer = page, Host = "h", Authorization = new AuthenticationHeaderValue("None") } };
asked.Headers.AcceptEncoding.TryParseAdd("gzip");
asked.Headers.IfNoneMatch.Add(made.Headers.ETag = new EntityTagHeaderValue("\"1\""));
asked.Headers.Accept.Add(new MediaTypeWithQualityHeaderValue("a/b", 0.5));
asked.Headers.Add("x-request-id", "1");
made.Headers.RetryAfter = new RetryConditionHeaderValue(TimeSpan.FromMinutes(2));
Console.WriteLine($"{asked.Headers}{asked.Version} {made.Version} {asked.Headers.Accept.Count} {asked.Method.Equals(HttpMethod.Get)} {AuthenticationHeaderValue.Parse("A b").Scheme}");
Console.WriteLine($"{made.Headers.ETag.Tag} {made.Headers.ETag.ToString()} {made.Headers.RetryAfter.Delta} {made.Headers.RetryAfter.ToString()} {new HttpRequestException("m", null, HttpStatusCode.Gone).StatusCode}");
Console.WriteLine($"{(await form.ReadAsByteArrayAsync(token)).Length} {(await form.ReadAsStreamAsync(token)).Length} {new StringContent("a").ReadAsStream().ReadByte()} {(await client.GetByteArrayAsync(page)).Length}");
Console.WriteLine(await client.GetFromJsonAsync<Note>(new Uri("note", UriKind.Relative)));

var slow = new HttpClient(new Echo()) { Timeout = TimeSpan.FromMilliseconds(50) };
try { await slow.GetAsync("http://shop.invalid/slow"); }
catch (TaskCanceledException error) { Console.WriteLine($"{error.Message} {error.InnerException is TimeoutException}"); }
try { await slow.GetAsync("relative"); } catch (InvalidOperationException error) { Console.WriteLine(error.Message); }
foreach (var error in new Exception[] { new HttpRequestException(), new HttpRequestException("a"), new HttpRequestException("b", new Exception()) })
    Console.WriteLine(error.Message);
request.Headers.Clear();
request.Dispose();
made.Dispose();
form.Dispose();
new Echo().Dispose();
slow.Dispose();
new HttpClient().Dispose();

record Note(string Text);

class Echo : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        if (request.RequestUri!.AbsolutePath == "/slow") await Task.Delay(Timeout.Infinite, cancellationToken);
        var headers = string.Join(" ", request.Headers.Select(header => $"{header.Key}={string.Join("+", header.Value)}"));
        var body = request.Content is null ? "" : $"{request.Content.Headers.ContentType} {await request.Content.ReadAsStringAsync()}";
        var text = request.RequestUri.AbsolutePath.EndsWith("note") ? "{\"Text\":\"n\"}" : $"{request.Method} {request.RequestUri} {headers} {body}";
        return new HttpResponseMessage(HttpStatusCode.OK) { Content = new StringContent(text), RequestMessage = request };
    }
}

class Stamping(HttpMessageHandler inner) : DelegatingHandler(inner)
{
    private int count;

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        request.Headers.Add("X-Count", (++count).ToString());
        return base.SendAsync(request, cancellationToken);
    }
}

class Retrying : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var response = await base.SendAsync(request, cancellationToken);
        return response.IsSuccessStatusCode ? response : await base.SendAsync(request, cancellationToken);
    }
}
