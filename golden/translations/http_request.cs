using System.Net;
using System.Net.Http;
using System.Net.Http.Json;

using var client = new HttpClient(new FakeShop()) { BaseAddress = new Uri("https://shop.invalid/") };
var response = await client.PostAsJsonAsync("orders", new { fruit = "fig", count = 2 });
response.EnsureSuccessStatusCode();
Console.WriteLine(await response.Content.ReadAsStringAsync());

class FakeShop : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        var order = await request.Content!.ReadAsStringAsync();
        return new(HttpStatusCode.Created) { Content = new StringContent($"Ordered {order}") };
    }
}
