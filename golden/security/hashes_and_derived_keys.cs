using System.Security.Cryptography;
using System.Text;

var data = Encoding.UTF8.GetBytes("payload");
var key = new byte[] { 1, 2, 3, 4, 5, 6, 7, 8 };
static void Show(params byte[][] digests) => Console.WriteLine(string.Join(" ", digests.Select(each => $"{each.Length}:{Convert.ToHexString(each)[..8]}")));
MemoryStream Source() => new(data);

Show(MD5.HashData(Source()), SHA1.HashData(Source()), SHA256.HashData(Source()), SHA384.HashData(Source()), SHA512.HashData(Source()));
Show(MD5.HashData(data), SHA1.HashData(data), SHA512.HashData(data));
Show(HMACMD5.HashData(key, data), HMACSHA1.HashData(key, data), HMACSHA384.HashData(key, data), HMACSHA512.HashData(key, data));
foreach (var mac in new HMAC[] { new HMACMD5(key), new HMACSHA1(key), new HMACSHA384(key), new HMACSHA512(key) }) Show(mac.ComputeHash(data, 1, 3));
foreach (var mac in new HMAC[] { new HMACMD5(), new HMACSHA1(), new HMACSHA256(), new HMACSHA384(), new HMACSHA512() })
{
    Console.Write($"{mac.Key.Length} {mac.HashSize} ");
    mac.Key = key;
    Show(mac.ComputeHash(data));
}

using var sha = new SHA256Managed();
sha.TransformBlock(key, 0, 1, null, 0);
sha.Initialize();
sha.TransformBlock(data, 0, 3, data, 0);
sha.TransformFinalBlock(data, 3, 4);
Show(sha.Hash!);
using (var through = new CryptoStream(new MemoryStream(), sha, CryptoStreamMode.Write)) through.Write(key);
Show(sha.Hash!);
foreach (var name in new[] { HashAlgorithmName.MD5, HashAlgorithmName.SHA1, HashAlgorithmName.SHA384, HashAlgorithmName.SHA512 })
{
    var growing = IncrementalHash.CreateHash(name);
    growing.AppendData(data);
    growing.AppendData(key, 2, 2);
    Console.Write($"{name.Name} {name.ToString()} ");
    Show(growing.GetHashAndReset(), growing.GetHashAndReset(), IncrementalHash.CreateHMAC(name, key).GetHashAndReset());
    growing.Dispose();
}

var hash = HashAlgorithmName.SHA256;
var derived = new Rfc2898DeriveBytes("word", key, 10, hash);
Show(derived.GetBytes(20), derived.GetBytes(20), new Rfc2898DeriveBytes("word", key).GetBytes(8), new Rfc2898DeriveBytes("word", key, 5).GetBytes(8), new Rfc2898DeriveBytes(data, key, 5, hash).GetBytes(8));
derived.Reset();
Console.WriteLine($"{CryptographicOperations.FixedTimeEquals(derived.GetBytes(9), Rfc2898DeriveBytes.Pbkdf2("word", key, 10, hash, 9))} {new Rfc2898DeriveBytes("word", 12, 5, hash).Salt.Length}");
derived.Dispose();
Show(Rfc2898DeriveBytes.Pbkdf2(data, key, 3, hash, 40), HKDF.DeriveKey(hash, data, 70, key, key)[60..], HKDF.DeriveKey(hash, data, 16));
var (random, noise) = (RandomNumberGenerator.Create(), new byte[32]);
random.GetBytes(noise);
random.Dispose();
Console.WriteLine(noise.Any(each => each != 0));

var room = new byte[70];
Show(await MD5.HashDataAsync(Source()), room[..MD5.HashData(data, room.AsSpan(1))]);
Show(await SHA1.HashDataAsync(Source()), room[..SHA1.HashData(data, room.AsSpan(1))]);
Show(await SHA256.HashDataAsync(Source()), room[..SHA256.HashData(data, room.AsSpan(1))]);
Show(await SHA384.HashDataAsync(Source()), room[..SHA384.HashData(data, room.AsSpan(1))]);
Show(await SHA512.HashDataAsync(Source()), room[..SHA512.HashData(data, room.AsSpan(1))]);
Show(await sha.ComputeHashAsync(Source()));
sha.Clear();
CryptographicOperations.ZeroMemory(room);
new RNGCryptoServiceProvider().GetNonZeroBytes(noise);
RandomNumberGenerator.Shuffle(key.AsSpan());
Console.WriteLine($"{room.Max()} {noise.Min() > 0} {key.Sum(each => each)} {RandomNumberGenerator.GetHexString(5).Length} {RandomNumberGenerator.GetString("a", 3)} {RandomNumberGenerator.GetItems<int>(new[] { 4 }, 2).Sum()}");
