using System.Security.Cryptography;
using System.Text;

var plain = Encoding.UTF8.GetBytes("twenty bytes of text");
var key = Enumerable.Range(1, 32).Select(n => (byte)(n * 7)).ToArray();
var aes = Aes.Create();
Console.WriteLine($"{aes.KeySize} {aes.BlockSize} {aes.Mode} {aes.Padding} {aes.IV.Length}");
aes.KeySize = 128;
aes.BlockSize = 128;
aes.GenerateKey();
aes.GenerateIV();
Console.WriteLine(aes.Key.Length);
(aes.Key, aes.IV) = (key, key[..16]);
foreach (var padding in new[] { PaddingMode.PKCS7, PaddingMode.Zeros, PaddingMode.ANSIX923 })
{
    var hidden = aes.EncryptCbc(plain, aes.IV, padding);
    Console.WriteLine($"{Convert.ToBase64String(hidden)} {aes.DecryptCbc(hidden, aes.IV, padding).Length}");
}
Console.WriteLine(aes.DecryptEcb(aes.EncryptEcb(plain, PaddingMode.ISO10126), PaddingMode.ISO10126).Length);

var sink = new MemoryStream();
using (var pipe = new CryptoStream(sink, aes.CreateEncryptor(aes.Key, aes.IV), CryptoStreamMode.Write))
using (var writer = new StreamWriter(pipe))
    writer.Write("some text, é");
using (var reader = new StreamReader(new CryptoStream(new MemoryStream(sink.ToArray()), aes.CreateDecryptor(), CryptoStreamMode.Read, true)))
    Console.WriteLine(reader.ReadToEnd());

foreach (var (cipher, size) in new (SymmetricAlgorithm, int)[] { (TripleDES.Create(), 24), (DES.Create(), 8), (new RijndaelManaged(), 16), (Rijndael.Create(), 24) })
{
    cipher.Mode = size == 8 ? CipherMode.ECB : CipherMode.CBC;
    (cipher.Key, cipher.IV) = (key[..size], new byte[cipher.BlockSize / 8]);
    var pipe = new CryptoStream(sink = new MemoryStream(), cipher.CreateEncryptor(), CryptoStreamMode.Write);
    pipe.Write(plain, 0, plain.Length);
    pipe.FlushFinalBlock();
    var (back, hidden, start) = (cipher.CreateDecryptor(cipher.Key, cipher.IV), sink.ToArray(), new byte[16]);
    var count = back.TransformBlock(hidden, 0, 16, start, 0);
    Console.WriteLine($"{Convert.ToHexString(hidden)} {count} {back.TransformFinalBlock(hidden, 16, hidden.Length - 16).Length}");
    back.Dispose();
    cipher.Clear();
}

var (nonce, sealedText, tag) = (new byte[12], new byte[plain.Length], new byte[16]);
new AesGcm(key).Encrypt(nonce, plain, sealedText, tag, key);
var gcm = new AesGcm(key, 16);
gcm.Decrypt(nonce, sealedText, tag, sealedText, key);
Console.WriteLine($"{Convert.ToHexString(tag)} {Encoding.UTF8.GetString(sealedText)}");
foreach (var attempt in new Action[]
{
    () => aes.DecryptEcb(key, PaddingMode.PKCS7), () => aes.CreateDecryptor().TransformFinalBlock(plain, 0, 20),
    () => aes.Key = new byte[5], () => aes.IV = new byte[5], () => gcm.Decrypt(nonce, plain, tag, plain),
})
{
    try { attempt(); } catch (CryptographicException error) { Console.WriteLine(error.Message); }
}
Console.WriteLine(aes.EncryptEcb(key, PaddingMode.None).Length);
var packed = new byte[plain.Length + AesGcm.TagByteSizes.MaxSize];
gcm.Encrypt(new byte[AesGcm.NonceByteSizes.MinSize], plain, packed.AsSpan(0, 20), packed.AsSpan(20));
gcm.Decrypt(nonce, packed.AsSpan(0, 20), packed.AsSpan(20), sealedText);
await new CryptoStream(sink = new MemoryStream(), aes.CreateEncryptor(), CryptoStreamMode.Write).FlushFinalBlockAsync();
Console.WriteLine($"{Convert.ToBase64String(packed)} {sealedText.SequenceEqual(plain)} {sink.Length}");
gcm.Dispose();
aes.Dispose();
