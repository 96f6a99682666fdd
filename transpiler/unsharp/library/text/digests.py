"""Hashes of bytes, and the escapes of URLs and HTML."""

from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.text import surrogates
from unsharp.model.catalog import LibraryType

_SPACE = "System.Security.Cryptography"

algorithm = LibraryType(f"abstract class {_SPACE}.HashAlgorithm : IDisposable", hint="Any")
algorithm.add("byte[] ComputeHash(byte[] buffer)", "list({self}(bytes({buffer})).digest())")
algorithm.add(
    "byte[] ComputeHash(Stream inputStream)",
    "list({self}({inputStream}.read()).digest())",
    changes="world",
)
algorithm.add("void Dispose()", "pass")


def _escaped(template: str, call: LibraryCall) -> str:
    return surrogates.incoming(call.ctx, template % surrogates.outgoing(call.ctx, "{value}"))


def _hash_table(name: str) -> LibraryType:
    """An instance is the constructor that `hashlib` has for it."""
    table = LibraryType(f"abstract class {_SPACE}.{name} : HashAlgorithm", hint="Any")
    table.add(f"static {name} Create()", f"hashlib.{name.lower()}")
    digest = f"list(hashlib.{name.lower()}(bytes({{source}})).digest())"
    table.add("static byte[] HashData(byte[] source)", digest)
    return table


HASHES = [_hash_table(name) for name in ("MD5", "SHA1", "SHA256", "SHA384", "SHA512")]

signature = LibraryType(f"class {_SPACE}.HMACSHA256 : HashAlgorithm", hint="Any")
signature.add("HMACSHA256(byte[] key)", 'partial(hmac.new, bytes({key}), digestmod="sha256")')
signature.add(
    "static byte[] HashData(byte[] key, byte[] source)",
    'list(hmac.digest(bytes({key}), bytes({source}), "sha256"))',
)
