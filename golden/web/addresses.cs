using System.Net;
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

var listener = new TcpListener(IPAddress.Loopback, 0);
listener.Start();
var port = ((IPEndPoint)listener.LocalEndpoint).Port;
var waiting = listener.AcceptTcpClientAsync();
using (var client = new TcpClient("127.0.0.1", port)) client.GetStream().Write(new byte[] { 104, 105, 10 });
Console.WriteLine(new StreamReader((await waiting).GetStream()).ReadToEnd());
new TcpClient("127.0.0.1", port).Close();
Console.WriteLine(listener.AcceptTcpClient().GetStream().ReadByte());
listener.Stop();
listener.Dispose();
