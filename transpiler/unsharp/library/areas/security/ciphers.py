"""Block ciphers and key pairs, on `cryptography`. A mode or a padding is its name."""

from __future__ import annotations

from unsharp.library.areas.security.hashes import SPACE
from unsharp.library.areas.tables import (
    TOKEN,
    attributes,
    enumeration,
    finished,
    given,
    members,
    no_effect,
)
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

contracts(
    in_namespace(SPACE, "SymmetricAlgorithm Aes TripleDES DES ICryptoTransform AesGcm")
    + in_namespace(SPACE, "AsymmetricAlgorithm RSA RSACryptoServiceProvider ECDsa ECAlgorithm"),
    calls="",
    keeps="",
)
contracts(f"{SPACE}.CryptoStream", calls="streams")


def _names(name: str, numbers: dict[str, int]) -> LibraryType:
    table = LibraryType(f"enum {SPACE}.{name}", hint="str", text="{value}")
    members(table, {f"{word} = {number}": repr(word) for word, number in numbers.items()})
    return table


ENUMS = [
    _names("CipherMode", {"CBC": 1, "ECB": 2}),
    _names("PaddingMode", {"None": 1, "PKCS7": 2, "Zeros": 3, "ANSIX923": 4, "ISO10126": 5}),
    enumeration(f"{SPACE}.CryptoStreamMode", "", "Read Write"),
]

cipher = LibraryType(f"abstract class {SPACE}.SymmetricAlgorithm : IDisposable", "BlockCipher")
attributes(
    cipher,
    {
        "byte[] Key": "key",
        "byte[] IV": "iv",
        "int KeySize": "key_bits",
        "CipherMode Mode": "mode",
        "PaddingMode Padding": "padding",
    },
)
cipher.add(
    "int BlockSize { get; set; }", "{self}.block_size * 8", setter="{self}.require_block({value})"
)
members(
    cipher,
    {
        "void GenerateKey()": "{self}.key = secrets.token_bytes(len({self}.key))",
        "void GenerateIV()": "{self}.iv = secrets.token_bytes({self}.block_size)",
        "void Clear()": "pass",
        "void Dispose()": "pass",
    },
)
for _verb, _data in (("Encrypt", "plaintext"), ("Decrypt", "ciphertext")):
    _maker = f"{{self}}.{_verb.lower()}or"
    _padding = "padding={paddingMode}"
    members(
        cipher,
        {
            f"ICryptoTransform Create{_verb}or()": f"{_maker}()",
            f"ICryptoTransform Create{_verb}or(byte[] rgbKey, byte[]? rgbIV)": (
                f"{_maker}({{rgbKey}}, {{rgbIV}})"
            ),
            f"byte[] {_verb}Ecb(byte[] {_data}, PaddingMode paddingMode)": (
                f'{_maker}(mode="ECB", {_padding}).apply({{{_data}}})'
            ),
            f"byte[] {_verb}Cbc(byte[] {_data}, byte[] iv, PaddingMode paddingMode ="
            " PaddingMode.PKCS7)": (
                f'{_maker}(iv={{iv}}, mode="CBC", {_padding}).apply({{{_data}}})'
            ),
        },
    )
CIPHERS = []
for _name, _python in {
    "Aes": "",
    "Rijndael": "",
    "TripleDES": '"TripleDES"',
    "DES": '"DES"',
}.items():
    CIPHERS.append(
        LibraryType(f"abstract class {SPACE}.{_name} : SymmetricAlgorithm", "BlockCipher")
    )
    CIPHERS[-1].add(f"static {_name} Create()", f"BlockCipher({_python})", changes="world")

transform = LibraryType(f"interface {SPACE}.ICryptoTransform : IDisposable", "CipherTransform")
_BLOCK = "byte[] inputBuffer, int inputOffset, int inputCount"
_PART = "{inputBuffer}[{inputOffset}:{inputOffset} + {inputCount}]"
transform.add(f"byte[] TransformFinalBlock({_BLOCK})", f"{{self}}.apply({_PART})", changes="self")
transform.add(
    f"int TransformBlock({_BLOCK}, byte[] outputBuffer, int outputOffset)",
    f"part = {{self}}.update(bytes({_PART}))\n"
    "{outputBuffer}[{outputOffset}:{outputOffset} + len(part)] = part\nlen(part)",
    changes="self outputBuffer",
)
transform.add("void Dispose()", "pass")

stream = LibraryType(f"class {SPACE}.CryptoStream : Stream", "FilterStream", is_context=True)
stream.add("void FlushFinalBlock()", "{self}.finish()", changes="world")
_FILTERED = "Stream stream, ICryptoTransform transform, CryptoStreamMode mode"


@stream.rule(f"CryptoStream({_FILTERED})", f"CryptoStream({_FILTERED}, bool leaveOpen)")
def _filter_stream(call: LibraryCall) -> str:
    known = call.constant("mode")
    is_writing = "{mode} == 1" if known is None else bool(known)
    more = given(call, leaves_open="leaveOpen")
    return f"FilterStream({{stream}}, {{transform}}, is_writing={is_writing}{more})"


sealing = LibraryType(f"sealed class {SPACE}.AesGcm : IDisposable", hint="bytes")
sealing.add("AesGcm(byte[] key, int tagSizeInBytes)", "bytes({key})")
sealing.add("AesGcm(byte[] key)", "bytes({key})")
sealing.add("void Dispose()", "pass")
for _given, _filled, _none in (
    ("byte[]", "byte[]", "? associatedData = null"),
    ("ReadOnlySpan<byte>", "Span<byte>", " associatedData = default"),
):
    sealing.add(
        f"void Encrypt({_given} nonce, {_given} plaintext, {_filled} ciphertext, {_filled} tag,"
        f" {_given}{_none})",
        "{ciphertext}[:], {tag}[:] = seal({self}, {nonce}, {plaintext}, {associatedData},"
        " len({tag}))",
        changes="ciphertext tag",
    )
    sealing.add(
        f"void Decrypt({_given} nonce, {_given} ciphertext, {_given} tag, {_filled} plaintext,"
        f" {_given}{_none})",
        "open_sealed({self}, {nonce}, {ciphertext}, {tag}, {associatedData}, {plaintext})",
        changes="plaintext",
    )
sealing.add("static KeySizes NonceByteSizes { get; }", "range(12, 13)")
sealing.add("static KeySizes TagByteSizes { get; }", "range(12, 17)")
sizes = LibraryType(f"sealed class {SPACE}.KeySizes", hint="range")
sizes.add("int MinSize { get; }", "{self}[0]")
sizes.add("int MaxSize { get; }", "{self}[-1]")
stream.add(
    f"ValueTask FlushFinalBlockAsync({TOKEN} = default)",
    finished("{self}.finish()"),
    changes="world",
)

pair = LibraryType(f"abstract class {SPACE}.AsymmetricAlgorithm : IDisposable", hint="Any")
rsa = LibraryType(f"abstract class {SPACE}.RSA : AsymmetricAlgorithm", "RsaKey")
members(
    pair,
    {
        "int KeySize { get; set; }": "{self}.bits",
        "string ToXmlString(bool includePrivateParameters)": (
            "{self}.xml({includePrivateParameters})"
        ),
        "void FromXmlString(string xmlString)": "{self}.load_xml({xmlString})",
        "void ImportFromPem(ReadOnlySpan<char> input)": "{self}.load_text({input})",
        "void Dispose()": "pass",
    },
)
for _table, _name, _format in (
    (pair, "SubjectPublicKeyInfo", "SubjectPublicKeyInfo"),
    (pair, "Pkcs8PrivateKey", "PKCS8"),
    (rsa, "RSAPublicKey", "PKCS1"),
    (rsa, "RSAPrivateKey", "TraditionalOpenSSL"),
):
    _table.add(f"byte[] Export{_name}()", f'{{self}}.export("{_format}")')
    _table.add(f"string Export{_name}Pem()", f'{{self}}.export("{_format}", is_text=True)')
    _table.add(
        f"void Import{_name}(ReadOnlySpan<byte> source, out int bytesRead)",
        f"{{bytesRead}} = {{self}}.load({{source}}, is_private={'Private' in _name})",
    )

_SIGNING = "HashAlgorithmName hashAlgorithm, RSASignaturePadding padding"
members(
    rsa,
    {
        "static RSA Create()": "RsaKey()",
        "static RSA Create(int keySizeInBits)": "RsaKey({keySizeInBits})",
        "static RSA Create(RSAParameters parameters)": "RsaKey(numbers={parameters})",
        "byte[] Encrypt(byte[] data, RSAEncryptionPadding padding)": (
            "{self}.encrypt({data}, {padding})"
        ),
        "byte[] Decrypt(byte[] data, RSAEncryptionPadding padding)": (
            "{self}.decrypt({data}, {padding})"
        ),
        "RSAParameters ExportParameters(bool includePrivateParameters)": (
            "{self}.numbers({includePrivateParameters})"
        ),
        "void ImportParameters(RSAParameters parameters)": "{self}.load_numbers({parameters})",
    },
    changes="self",
)
for _name, _more in (("Data", ""), ("Hash", ", is_hash=True")):
    _data, _rest = _name.lower(), f"{{hashAlgorithm}}, {{padding}}{_more}"
    rsa.add(
        f"byte[] Sign{_name}(byte[] {_data}, {_SIGNING})", f"{{self}}.sign({{{_data}}}, {_rest})"
    )
    rsa.add(
        f"bool Verify{_name}(byte[] {_data}, byte[] signature, {_SIGNING})",
        f"{{self}}.verify({{{_data}}}, {{signature}}, {_rest})",
    )

older_rsa = LibraryType(f"sealed class {SPACE}.RSACryptoServiceProvider : RSA", "RsaKey")
older_rsa.add("RSACryptoServiceProvider()", "RsaKey(1024)")
older_rsa.add("RSACryptoServiceProvider(int dwKeySize)", "RsaKey({dwKeySize})")
for _verb in ("Encrypt", "Decrypt"):
    older_rsa.add(
        f"byte[] {_verb}(byte[] rgb, bool fOAEP)",
        f'{{self}}.{_verb.lower()}({{rgb}}, "SHA1" if {{fOAEP}} else "PKCS1")',
    )

older_rsa.add("bool PublicOnly { get; }", "{self}.public is {self}.key")
no_effect(older_rsa, "bool PersistKeyInCsp")

numbers = LibraryType(f"struct {SPACE}.RSAParameters", "RsaNumbers", default="RsaNumbers()")
for _name, _python in {"Modulus": "n", "Exponent": "e", "D": "d"}.items():
    numbers.add(
        f"byte[]? {_name}",
        f"{{self}}.{_python}",
        setter=f"{{self}} = replace({{self}}, {_python}={{value}})",
    )

encrypting = LibraryType(f"sealed class {SPACE}.RSAEncryptionPadding", hint="str")
signing = LibraryType(f"sealed class {SPACE}.RSASignaturePadding", hint="str")
for _name in ("Pkcs1", "OaepSHA1", "OaepSHA256", "OaepSHA512"):
    encrypting.add(
        f"static RSAEncryptionPadding {_name} {{ get; }}", repr(_name.removeprefix("Oaep").upper())
    )
for _name in ("Pkcs1", "Pss"):
    signing.add(f"static RSASignaturePadding {_name} {{ get; }}", repr(_name.upper()))

curve_key = LibraryType(f"abstract class {SPACE}.ECDsa : ECAlgorithm", "CurveKey")
members(
    curve_key,
    {
        "static ECDsa Create()": "CurveKey()",
        "static ECDsa Create(ECCurve curve)": "CurveKey({curve})",
        "byte[] SignData(byte[] data, HashAlgorithmName hashAlgorithm)": (
            "{self}.sign({data}, {hashAlgorithm})"
        ),
        "bool VerifyData(byte[] data, byte[] signature, HashAlgorithmName hashAlgorithm)": (
            "{self}.verify({data}, {signature}, {hashAlgorithm})"
        ),
    },
)
curve = LibraryType(f"struct {SPACE}.ECCurve", hint="int")
curves = LibraryType(f"static class {SPACE}.ECCurve.NamedCurves")
for _bits in (256, 384):
    curves.add(f"static ECCurve nistP{_bits} {{ get; }}", str(_bits))
