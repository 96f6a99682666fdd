using System.Security.Cryptography;
using System.Text;

var (data, hash) = (Encoding.UTF8.GetBytes("note"), HashAlgorithmName.SHA256);
var owner = RSA.Create(2048);
var (other, twin) = (RSA.Create(), RSA.Create(owner.ExportParameters(true)));
other.ImportFromPem(owner.ExportSubjectPublicKeyInfoPem());
foreach (var padding in new[] { RSAEncryptionPadding.Pkcs1, RSAEncryptionPadding.OaepSHA1, RSAEncryptionPadding.OaepSHA256, RSAEncryptionPadding.OaepSHA512 })
    Console.WriteLine(Encoding.UTF8.GetString(twin.Decrypt(other.Encrypt(data, padding), padding)));
foreach (var padding in new[] { RSASignaturePadding.Pkcs1, RSASignaturePadding.Pss })
{
    var signature = owner.SignData(data, hash, padding);
    Console.WriteLine($"{signature.Length} {other.VerifyHash(SHA256.HashData(data), signature, hash, padding)} {other.VerifyData(signature, signature, hash, padding)}");
    Console.WriteLine(other.VerifyData(data, owner.SignHash(SHA256.HashData(data), hash, padding), hash, padding));
}
try { other.SignData(data, hash, RSASignaturePadding.Pss); } catch (CryptographicException) { Console.WriteLine("only public"); }
foreach (var text in new[] { owner.ExportRSAPublicKeyPem(), owner.ExportRSAPrivateKeyPem(), owner.ExportPkcs8PrivateKeyPem() })
    Console.WriteLine(text.Split('\n')[^1]);
other.ImportRSAPublicKey(owner.ExportRSAPublicKey(), out var first);
other.ImportSubjectPublicKeyInfo(owner.ExportSubjectPublicKeyInfo(), out var second);
other.ImportRSAPrivateKey(owner.ExportRSAPrivateKey(), out _);
other.ImportPkcs8PrivateKey(owner.ExportPkcs8PrivateKey(), out _);
Console.WriteLine($"{first} {second} {other.KeySize} {other.ToXmlString(true) == owner.ToXmlString(true)}");
owner.Dispose();

var (old, reader, sender) = (new RSACryptoServiceProvider(), new RSACryptoServiceProvider(1024), new RSACryptoServiceProvider());
old.PersistKeyInCsp = false;
var numbers = old.ExportParameters(false);
sender.ImportParameters(new RSAParameters { Modulus = numbers.Modulus, Exponent = numbers.Exponent });
reader.FromXmlString(old.ToXmlString(true));
Console.WriteLine($"{old.KeySize} {sender.PublicOnly} {Convert.ToHexString(numbers.Exponent!)} {numbers.D is null} {reader.Decrypt(sender.Encrypt(data, true), true).Length}");

foreach (var signer in new[] { ECDsa.Create(), ECDsa.Create(ECCurve.NamedCurves.nistP256), ECDsa.Create(ECCurve.NamedCurves.nistP384) })
{
    var signature = signer.SignData(data, hash);
    Console.WriteLine($"{signer.KeySize} {signature.Length} {signer.VerifyData(data, signature, hash)} {signer.VerifyData(signature, signature, hash)}");
}
