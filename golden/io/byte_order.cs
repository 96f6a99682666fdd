using System.Buffers.Binary;
using System.Security.Cryptography;

var packet = new byte[28];

void Show() => Console.WriteLine(Convert.ToHexString(packet));

BinaryPrimitives.WriteInt16BigEndian(packet, -2);
BinaryPrimitives.WriteUInt16BigEndian(packet.AsSpan(2), 258);
BinaryPrimitives.WriteInt32BigEndian(packet.AsSpan(4), -3);
BinaryPrimitives.WriteUInt32BigEndian(packet.AsSpan(8), 0xCAFEBABE);
BinaryPrimitives.WriteInt64BigEndian(packet.AsSpan(12), -4);
BinaryPrimitives.WriteUInt64BigEndian(packet.AsSpan(20), 5);
Show();
Console.WriteLine(BinaryPrimitives.ReadInt16LittleEndian(packet));
Console.WriteLine(BinaryPrimitives.ReadUInt16LittleEndian(packet));
Console.WriteLine(BinaryPrimitives.ReadInt32LittleEndian(packet.AsSpan(8)));
Console.WriteLine(BinaryPrimitives.ReadUInt32LittleEndian(packet.AsSpan(8)));
Console.WriteLine(BinaryPrimitives.ReadInt64LittleEndian(packet.AsSpan(12)));
Console.WriteLine(BinaryPrimitives.ReadUInt64LittleEndian(packet.AsSpan(12)));

BinaryPrimitives.WriteInt16LittleEndian(packet, -2);
BinaryPrimitives.WriteUInt16LittleEndian(packet.AsSpan(2), 258);
BinaryPrimitives.WriteInt32LittleEndian(packet.AsSpan(4), -3);
BinaryPrimitives.WriteUInt32LittleEndian(packet.AsSpan(8), 0xCAFEBABE);
BinaryPrimitives.WriteInt64LittleEndian(packet.AsSpan(12), -4);
BinaryPrimitives.WriteUInt64LittleEndian(packet.AsSpan(20), 5);
Show();
Console.WriteLine(BinaryPrimitives.ReadInt16BigEndian(packet));
Console.WriteLine(BinaryPrimitives.ReadUInt16BigEndian(packet));
Console.WriteLine(BinaryPrimitives.ReadInt32BigEndian(packet.AsSpan(8)));
Console.WriteLine(BinaryPrimitives.ReadUInt32BigEndian(packet.AsSpan(8)));
Console.WriteLine(BinaryPrimitives.ReadInt64BigEndian(packet.AsSpan(12)));
Console.WriteLine(BinaryPrimitives.ReadUInt64BigEndian(packet.AsSpan(12)));

var writer = new BinaryWriter(new MemoryStream());
writer.Write(ulong.MaxValue);
writer.BaseStream.Position = 0;
var reader = new BinaryReader(writer.BaseStream);
Console.WriteLine($"{reader.ReadUInt64()} {reader.BaseStream.Position}");

using var sha = SHA256.Create();
Console.WriteLine(Convert.ToHexString(sha.ComputeHash(packet)));
foreach (HashAlgorithm other in new HashAlgorithm[] { MD5.Create(), SHA1.Create(), SHA512.Create() })
{
    Console.WriteLine(other.ComputeHash(packet).Length);
    other.Dispose();
}
