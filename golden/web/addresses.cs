using System.Net;
using System.Net.Mail;
using System.Net.Sockets;

foreach (var text in new[] { "192.0.2.7", "10.1", "256.0.0.1", "1.2.3.4.5", "2001:0DB8:0:0:0:0:0:1", "fe80::1", "::ffff:1.2.3.4", "host", "" })
{
    if (!IPAddress.TryParse(text, out var address)) { Console.WriteLine($"'{text}' is none"); continue; }
    Console.WriteLine($"{address} {address.AddressFamily} {address.AddressFamily == AddressFamily.InterNetwork} {address.GetAddressBytes().Length} {address.IsIPv6LinkLocal} {address.IsIPv4MappedToIPv6}");
}
Console.WriteLine(string.Join(" ", IPAddress.Any, IPAddress.Broadcast, IPAddress.None, IPAddress.IPv6Loopback, IPAddress.IPv6Any, AddressFamily.InterNetworkV6));
var own = new IPAddress(new byte[] { 127, 0, 0, 1 });
Console.WriteLine($"{own.Equals(IPAddress.Loopback)} {IPAddress.IsLoopback(own)} {own.MapToIPv6().ToString()} {own.MapToIPv6().MapToIPv4()} {new IPAddress(0x0100007F)}");
try { IPAddress.Parse("x"); } catch (FormatException error) { Console.WriteLine(error.Message); }
var network = IPNetwork.Parse("192.0.2.0/24");
Console.WriteLine($"{network.ToString()} {network.BaseAddress} {network.PrefixLength} {network.Contains(own)}");
var place = IPEndPoint.Parse("[::1]:80");
Console.WriteLine($"{place.ToString()} {place.Address} {new IPEndPoint(own, 8)}");

Console.WriteLine($"{IPAddress.IsValid("::1")} {IPAddress.Parse("ff02::1").IsIPv6Multicast} {IPAddress.Parse("fd00::1").IsIPv6UniqueLocal} {IPEndPoint.TryParse("x:1", out _)} {Dns.GetHostName() != ""}");
Console.WriteLine(string.Join(" ", IPAddress.HostToNetworkOrder((short)128), IPAddress.HostToNetworkOrder(1), IPAddress.HostToNetworkOrder(-2L),
    IPAddress.NetworkToHostOrder((short)1), IPAddress.NetworkToHostOrder(2), IPAddress.NetworkToHostOrder(3L)));
foreach (var text in new[] { "Ann Lee <ann@example.com>", "a.b+c@example", "a@", "a b", "a@b@c" })
    Console.WriteLine(MailAddress.TryCreate(text, out var mail) ? $"{mail.ToString()} [{mail.DisplayName}] {mail.User} {mail.Host} {new MailAddress(text).Address}" : "no address");

var listener = new TcpListener(IPAddress.Loopback, 0);
listener.Start();
var port = ((IPEndPoint)listener.LocalEndpoint).Port;
var waiting = listener.AcceptTcpClientAsync();
using (var client = new TcpClient("127.0.0.1", port)) client.GetStream().Write(new byte[] { 104, 105, 10 });
Console.WriteLine(new StreamReader((await waiting).GetStream()).ReadToEnd());
new TcpClient("127.0.0.1", port).Close();
Console.WriteLine(listener.AcceptTcpClient().GetStream().ReadByte());
TcpClient[] clients = { new(), new(), new(), new() };
clients[0].Connect(IPAddress.Loopback, port);
clients[1].Connect("127.0.0.1", port);
await clients[2].ConnectAsync(IPAddress.Loopback, port);
await clients[3].ConnectAsync("127.0.0.1", port);
foreach (var each in clients) each.Dispose();
listener.Stop();
listener.Dispose();
