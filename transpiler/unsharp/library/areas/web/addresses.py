"""`IPAddress` on `ipaddress`, and TCP on `socket`."""

from __future__ import annotations

from unsharp.library.areas.tables import (
    attributes,
    enumeration,
    finished,
    members,
)
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

contracts(
    in_namespace("System.Net", "IPAddress IPEndPoint IPNetwork"), reads="", calls="", keeps=""
)
contracts("System.Net.IPAddress")("GetAddressBytes", returns="fresh")
contracts(in_namespace("System.Net.Sockets", "TcpListener TcpClient"), calls="")

family = enumeration("System.Net.Sockets.AddressFamily", "", "InterNetwork=2 InterNetworkV6=23")

address = LibraryType(
    "class System.Net.IPAddress",
    "(ipaddress.IPv4Address, ipaddress.IPv6Address)",
    "ipaddress.IPv4Address | ipaddress.IPv6Address",
)
members(
    address,
    {
        "IPAddress(byte[] address)": "ipaddress.ip_address(bytes({address}))",
        "IPAddress(long newAddress)": 'ipaddress.ip_address({newAddress}.to_bytes(4, "little"))',
        "static IPAddress Parse(string ipString)": "parse_address({ipString})",
        "static bool TryParse(string? ipString, out IPAddress? address)": (
            "({address} := try_parse_address({ipString})) is not None"
        ),
        "static bool IsLoopback(IPAddress address)": "{address}.is_loopback",
        "AddressFamily AddressFamily { get; }": "2 if {self}.version == 4 else 23",
        "bool IsIPv6LinkLocal { get; }": "{self}.version == 6 and {self}.is_link_local",
        "bool IsIPv4MappedToIPv6 { get; }": "{self}.version == 6 and int({self}) >> 32 == 0xFFFF",
        "static bool IsValid(ReadOnlySpan<char> ipSpan)": "try_parse_address({ipSpan}) is not None",
        "bool IsIPv6Multicast { get; }": "{self}.version == 6 and {self}.is_multicast",
        "bool IsIPv6UniqueLocal { get; }": "{self}.version == 6 and {self}.packed[0] >> 1 == 0x7E",
        "byte[] GetAddressBytes()": "list({self}.packed)",
        "IPAddress MapToIPv4()": "ipaddress.IPv4Address({self}.packed[-4:])",
        "IPAddress MapToIPv6()": (
            '{self} if {self}.version == 6 else ipaddress.IPv6Address("::ffff:" + str({self}))'
        ),
        "override bool Equals(object? comparand)": "{self} == {comparand}",
        "override string ToString()": "address_text({self})",
    },
)
for _name, _text in {
    "Loopback": "127.0.0.1",
    "Any": "0.0.0.0",
    "Broadcast": "255.255.255.255",
    "None": "255.255.255.255",
    "IPv6Loopback": "::1",
    "IPv6Any": "::",
}.items():
    address.add(f"static readonly IPAddress {_name}", f'ipaddress.ip_address("{_text}")')

for _type, _size in (("short", 2), ("int", 4), ("long", 8)):
    for _name, _given in (("HostToNetwork", "host"), ("NetworkToHost", "network")):
        address.add(
            f"static {_type} {_name}Order({_type} {_given})",
            f'int.from_bytes({{{_given}}}.to_bytes({_size}, signed=True), "little", signed=True)',
        )

names = LibraryType("static class System.Net.Dns")
names.add("static string GetHostName()", "socket.gethostname()")

network = LibraryType(
    "readonly struct System.Net.IPNetwork", hint="ipaddress.IPv4Network | ipaddress.IPv6Network"
)
network.add("static IPNetwork Parse(string s)", "ipaddress.ip_network({s}, strict=False)")
network.add("bool Contains(IPAddress address)", "{address} in {self}")
network.add("override string ToString()", "str({self})")
attributes(
    network, {"IPAddress BaseAddress": "network_address", "int PrefixLength": "prefixlen"}, "get;"
)

place = LibraryType("abstract class System.Net.EndPoint", "EndPoint")
end_point = LibraryType("class System.Net.IPEndPoint : EndPoint", "EndPoint")
end_point.add("IPEndPoint(IPAddress address, int port)", "EndPoint({address}, {port})")
end_point.add("static IPEndPoint Parse(string s)", "EndPoint.parse({s})")
end_point.add(
    "static bool TryParse(string s, out IPEndPoint? result)",
    "({result} := EndPoint.try_parse({s})) is not None",
)
end_point.add("override string ToString()", "str({self})")
attributes(end_point, {"IPAddress Address": "address", "int Port": "port"}, "get;")

listener = LibraryType("class System.Net.Sockets.TcpListener : IDisposable", "PortListener")
members(
    listener,
    {
        "TcpListener(IPAddress localaddr, int port)": "PortListener({localaddr}, {port})",
        "EndPoint LocalEndpoint { get; }": "{self}.place",
        "void Start()": "{self}.start()",
        "void Stop()": "{self}.close()",
        "void Dispose()": "{self}.close()",
        "TcpClient AcceptTcpClient()": "{self}.accept()",
        "Task<TcpClient> AcceptTcpClientAsync()": "run_task({self}.accept)",
    },
    changes="self world",
)

stream = LibraryType(
    "class System.Net.Sockets.NetworkStream : Stream", hint="BinaryIO", is_context=True
)
client = LibraryType(
    "class System.Net.Sockets.TcpClient : IDisposable", "socket.socket", is_context=True
)
members(
    client,
    {
        "TcpClient(string hostname, int port)": "socket.create_connection(({hostname}, {port}))",
        "TcpClient()": "socket.socket()",
        "void Connect(IPAddress address, int port)": "{self}.connect((str({address}), {port}))",
        "void Connect(string hostname, int port)": "{self}.connect(({hostname}, {port}))",
        "Task ConnectAsync(IPAddress address, int port)": finished(
            "{self}.connect((str({address}), {port}))"
        ),
        "Task ConnectAsync(string host, int port)": finished("{self}.connect(({host}, {port}))"),
        "void Dispose()": "{self}.close()",
        "NetworkStream GetStream()": "SocketStream({self})",
        "void Close()": "{self}.close()",
    },
    changes="self world",
)
