using System.Net;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;

var probe = new TcpListener(IPAddress.Loopback, 0);
probe.Start();
var home = $"http://127.0.0.1:{((IPEndPoint)probe.LocalEndpoint).Port}/";
probe.Stop();
var listener = new HttpListener();
listener.Prefixes.Add(home);
listener.Start();
_ = Task.Run(async () =>
{
    Answer(listener.GetContext());
    while (listener.IsListening) Answer(await listener.GetContextAsync());
});

using var client = new HttpClient(new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(1) }) { BaseAddress = new Uri(home), Timeout = TimeSpan.FromSeconds(30) };
client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", "abc");
client.DefaultRequestHeaders.Accept.Add(new MediaTypeWithQualityHeaderValue("application/json"));
client.DefaultRequestHeaders.Add("Accept", "text/plain");
Console.WriteLine(await client.GetStringAsync("echo?word=a b"));
var response = await client.PostAsync("echo", new StringContent("{\"é\":1}", Encoding.UTF8, "application/json"));
Console.WriteLine($"{(int)response.StatusCode} {response.StatusCode} {response.ReasonPhrase} {response.Content.Headers.ContentType} {response.Headers.GetValues("X-Kind").First()}");
Console.WriteLine(await response.Content.ReadAsStringAsync());
Console.WriteLine(await client.GetFromJsonAsync<Fruit>("moved"));
response = await client.PutAsJsonAsync("echo", new Fruit("plum", 2));
Console.WriteLine(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
Console.WriteLine(string.Join(" ", await Task.WhenAll(client.GetStringAsync("fruit"), client.GetStringAsync(new Uri(home + "fruit")))));
Console.WriteLine(client.GetByteArrayAsync("fruit").Result.Length + (await client.GetStreamAsync("fruit")).ReadByte());
try { await client.GetStringAsync("nothing"); }
catch (HttpRequestException error) { Console.WriteLine($"{error.StatusCode}: {error.Message}"); }
using var direct = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false, AutomaticDecompression = DecompressionMethods.GZip, MaxConnectionsPerServer = 2 });
response = direct.Send(new HttpRequestMessage(HttpMethod.Get, home + "moved"));
Console.WriteLine($"{response.StatusCode} {response.Headers.Location} {response.IsSuccessStatusCode} {response.RequestMessage!.RequestUri!.AbsolutePath}");
listener.Stop();
listener.Close();

var rude = new TcpListener(IPAddress.Loopback, 0);
rude.Start();
_ = Task.Run(() => { while (true) rude.AcceptTcpClient().Close(); });
try { await direct.GetAsync($"http://{(IPEndPoint)rude.LocalEndpoint}/"); }
catch (HttpRequestException error) { Console.WriteLine(error.StatusCode is null); }

static void Answer(HttpListenerContext context)
{
    var (request, reply) = (context.Request, context.Response);
    var body = new StreamReader(request.InputStream, request.ContentEncoding).ReadToEnd();
    var text = """{"name": "fig", "count": "3"}""";
    switch (request.Url!.AbsolutePath)
    {
        case "/echo":
            text = $"{request.HttpMethod} {request.RawUrl} [{request.QueryString["word"]}] {request.Headers["authorization"]} {request.Headers["Accept"]} [{request.ContentType}] [{request.UserAgent}] {request.HasEntityBody} {body}";
            break;
        case "/moved": reply.Redirect("/fruit"); break;
        case "/nothing": (reply.StatusCode, reply.StatusDescription) = (404, $"Nothing of {request.ContentLength64} bytes"); break;
    }
    var bytes = Encoding.UTF8.GetBytes(text);
    reply.ContentType = "text/plain";
    reply.ContentEncoding = Encoding.UTF8;
    reply.AddHeader("X-Kind", "test");
    reply.Headers.Add("X-More", "1");
    reply.ContentLength64 = bytes.Length;
    reply.OutputStream.Write(bytes, 0, bytes.Length);
    reply.Close();
}

record Fruit(string Name, int Count);
