"""Hashes and key derivation, on `hashlib` and `hmac`. The name of a hash is a `str`."""

from __future__ import annotations

from functools import partial

from unsharp.flow.graph.uses import library_member
from unsharp.library.areas.tables import (
    TOKEN,
    add_async_forms,
    attributes,
    finished,
    members,
    optional,
)
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace
from unsharp.model.program import Program

SPACE = "System.Security.Cryptography"
_NAMES = ("MD5", "SHA1", "SHA256", "SHA384", "SHA512")
_STATELESS = (".ctor", "Create", "ComputeHash", "ComputeHashAsync", "Clear", "HashData", "Dispose")

contracts(
    in_namespace(SPACE, " ".join(f"{name} HMAC{name}" for name in _NAMES))
    + in_namespace(SPACE, "HashAlgorithm KeyedHashAlgorithm IncrementalHash HashAlgorithmName")
    + in_namespace(SPACE, "Rfc2898DeriveBytes HKDF CryptographicOperations"),
    reads="",
    calls="streams",
    keeps="",
)


def _keeps_state(program: Program) -> bool:
    """Otherwise a hash object is only the constructor that `hashlib` has for it."""
    uses: list[bound.Expr] = [*program.nodes(bound.Call), *program.nodes(bound.PropertyAccess)]
    used = filter(None, map(library_member, uses))
    owners = ("HashAlgorithm", "KeyedHashAlgorithm")
    return any(str(new.type) == "CryptoStream" for new in program.nodes(bound.New)) or any(
        str(member.owner) in owners and member.name not in _STATELESS for member in used
    )


def _create(name: str, call: LibraryCall) -> str:
    return f'Hasher("{name}")' if call.ctx.fact(_keeps_state) else f"hashlib.{name}"


def _create_keyed(name: str, call: LibraryCall) -> str:
    key = "{key}" if "key" in call else f"secrets.token_bytes(hashlib.{name}().block_size)"
    if call.ctx.fact(_keeps_state):
        return f'Hasher("{name}", {key})'
    return f'partial(hmac.new, bytes({key}), digestmod="{name}")'


_BLOCK = "byte[] inputBuffer, int inputOffset, int inputCount"
_PART = "{inputBuffer}[{inputOffset}:{inputOffset} + {inputCount}]"

algorithm = LibraryType(f"abstract class {SPACE}.HashAlgorithm : IDisposable", hint="Any")
members(
    algorithm,
    {
        "byte[] ComputeHash(byte[] buffer)": "list({self}(bytes({buffer})).digest())",
        "byte[] ComputeHash(byte[] buffer, int offset, int count)": (
            "list({self}(bytes({buffer}[{offset}:{offset} + {count}])).digest())"
        ),
        f"byte[] TransformFinalBlock({_BLOCK})": f"part = {_PART}\n{{self}}(bytes(part))\npart",
        "void Initialize()": "{self}.reset()",
    },
    changes="self",
)
algorithm.add(
    "byte[] ComputeHash(Stream inputStream)",
    "list({self}({inputStream}.read()).digest())",
    changes="self world",
)
algorithm.add(
    f"int TransformBlock({_BLOCK}, byte[]? outputBuffer, int outputOffset)",
    f"part = {{self}}.update(bytes({_PART}))\n"
    "if {outputBuffer} is not None:\n"
    "    {outputBuffer}[{outputOffset}:{outputOffset} + len(part)] = part\nlen(part)",
    changes="self outputBuffer",
)
algorithm.add("void Dispose()", "pass")
attributes(algorithm, {"byte[]? Hash": "result", "int HashSize": "bits"}, "get;")
keyed = LibraryType(f"abstract class {SPACE}.KeyedHashAlgorithm : HashAlgorithm", hint="Any")
keyed.add("byte[] Key { get; set; }", "list({self}.key)", setter="{self}.key = list({value})")

hash_name = LibraryType(f"readonly struct {SPACE}.HashAlgorithmName", hint="str")
hash_name.add("string? Name { get; }", "{self}")
hash_name.add("override string ToString()", "{self}")

HASHES = []
for _name in _NAMES:
    _python = _name.lower()
    _plain = LibraryType(f"abstract class {SPACE}.{_name} : HashAlgorithm", hint="Any")
    _plain.add(f"static {_name} Create()", partial(_create, _python))
    _digest = f"list(hashlib.{_python}(%s).digest())"
    _plain.add("static byte[] HashData(byte[] source)", _digest % "bytes({source})")
    _plain.add(
        "static byte[] HashData(Stream source)", _digest % "{source}.read()", changes="world"
    )
    _plain.add(
        "static int HashData(ReadOnlySpan<byte> source, Span<byte> destination)",
        f"digest = hashlib.{_python}(bytes({{source}})).digest()\n"
        "{destination}[:len(digest)] = digest\nlen(digest)",
        changes="destination",
    )
    _plain.add(
        f"static ValueTask<byte[]> HashDataAsync(Stream source, {TOKEN} = default)",
        finished(_digest % "{source}.read()"),
        changes="world",
    )
    _signed = LibraryType(f"class {SPACE}.HMAC{_name} : HMAC", hint="Any")
    for _parameters in ("", "byte[] key"):
        _signed.add(f"HMAC{_name}({_parameters})", partial(_create_keyed, _python), reads="world")
    _signed.add(
        "static byte[] HashData(byte[] key, byte[] source)",
        f'list(hmac.digest(bytes({{key}}), bytes({{source}}), "{_python}"))',
    )
    hash_name.add(f"static HashAlgorithmName {_name} {{ get; }}", repr(_name))
    HASHES += [_plain, _signed]

growing = LibraryType(f"sealed class {SPACE}.IncrementalHash : IDisposable", "Hasher")
members(
    growing,
    {
        "static IncrementalHash CreateHash(HashAlgorithmName hashAlgorithm)": (
            "Hasher({hashAlgorithm})"
        ),
        "static IncrementalHash CreateHMAC(HashAlgorithmName hashAlgorithm, byte[] key)": (
            "Hasher({hashAlgorithm}, {key})"
        ),
        "void AppendData(byte[] data)": "{self}.update(bytes({data}))",
        "void AppendData(byte[] data, int offset, int count)": (
            "{self}.update(bytes({data}[{offset}:{offset} + {count}]))"
        ),
        "void Dispose()": "pass",
    },
)
growing.add("byte[] GetHashAndReset()", "list({self}().digest())", changes="self")

derived = LibraryType(f"class {SPACE}.Rfc2898DeriveBytes : IDisposable", "KeyStream")
_ROUNDS, _HASH = ", int iterations", ", HashAlgorithmName hashAlgorithm"
for _parameters in (
    "string password, byte[] salt",
    f"string password, byte[] salt{_ROUNDS}",
    f"string password, byte[] salt{_ROUNDS}{_HASH}",
    f"byte[] password, byte[] salt{_ROUNDS}{_HASH}",
    f"string password, int saltSize{_ROUNDS}{_HASH}",
):
    _rule = optional("KeyStream({password}...)", "salt", "saltSize", "iterations", "hashAlgorithm")
    derived.add(f"Rfc2898DeriveBytes({_parameters})", _rule, reads="world")
for _type, _bytes in (("string", "{password}.encode()"), ("byte[]", "bytes({password})")):
    derived.add(
        f"static byte[] Pbkdf2({_type} password, byte[] salt{_ROUNDS}{_HASH}, int outputLength)",
        f"list(hashlib.pbkdf2_hmac({{hashAlgorithm}}, {_bytes}, bytes({{salt}}), {{iterations}},"
        " {outputLength}))",
    )
derived.add("byte[] GetBytes(int cb)", "{self}.take({cb})", changes="self")
members(
    derived,
    {
        "byte[] Salt { get; }": "list({self}.salt)",
        "void Reset()": "{self}.taken = 0",
        "void Dispose()": "pass",
    },
)

expanding = LibraryType(f"static class {SPACE}.HKDF")
expanding.add(
    "static byte[] DeriveKey(HashAlgorithmName hashAlgorithmName, byte[] ikm, int outputLength,"
    " byte[]? salt = null, byte[]? info = null)",
    optional("expand_key({hashAlgorithmName}, {ikm}, {outputLength}...)", salt="salt", info="info"),
)

operations = LibraryType(f"static class {SPACE}.CryptographicOperations")
operations.add(
    "static bool FixedTimeEquals(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)",
    "hmac.compare_digest(bytes({left}), bytes({right}))",
)

secure = LibraryType(f"abstract class {SPACE}.RandomNumberGenerator : IDisposable")
secure.add("static RandomNumberGenerator Create()", "random.SystemRandom()")
secure.add(
    "void GetBytes(byte[] data)", "{data}[:] = {self}.randbytes(len({data}))", changes="data world"
)
secure.add("void Dispose()", "pass")
secure.add(
    "void GetNonZeroBytes(byte[] data)",
    "{data}[:] = [{self}.randint(1, 255) for _ in {data}]",
    changes="data world",
)
members(
    secure,
    {
        "static string GetString(ReadOnlySpan<char> choices, int length)": (
            '"".join(secrets.choice({choices}) for _ in range({length}))'
        ),
        "static T[] GetItems<T>(ReadOnlySpan<T> choices, int length)": (
            "[secrets.choice({choices}) for _ in range({length})]"
        ),
    },
    changes="world",
)
secure.add(
    "static void Shuffle<T>(Span<T> values)",
    "random.SystemRandom().shuffle({values})",
    changes="values world",
)
older_secure = LibraryType(f"sealed class {SPACE}.RNGCryptoServiceProvider : RandomNumberGenerator")
older_secure.add("RNGCryptoServiceProvider()", "random.SystemRandom()")

add_async_forms(algorithm, ["byte[] ComputeHash(Stream inputStream)"], f"{TOKEN} = default")
algorithm.add("void Clear()", "pass")
operations.add(
    "static void ZeroMemory(Span<byte> buffer)",
    "{buffer}[:] = bytes(len({buffer}))",
    changes="buffer",
)


@secure.rule(
    "static string GetHexString(int stringLength, bool lowercase = false)", changes="world"
)
def _hex_text(call: LibraryCall) -> str:
    digits = "secrets.token_hex({stringLength})[:{stringLength}]"
    known = {True: digits, False: f"{digits}.upper()"}.get(call.constant("lowercase"))
    return known or f"{digits} if {{lowercase}} else {digits}.upper()"
