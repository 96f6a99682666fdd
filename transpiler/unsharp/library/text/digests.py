"""Hashes of bytes, and percent-encoding."""

from unsharp.model.catalog import LibraryType

_SPACE = "System.Security.Cryptography"

algorithm = LibraryType(f"abstract class {_SPACE}.HashAlgorithm : IDisposable", hint="Any")
algorithm.add("byte[] ComputeHash(byte[] buffer)", "list({self}(bytes({buffer})).digest())")
algorithm.add("void Dispose()", "pass")


def _hash_table(name: str) -> LibraryType:
    """An instance is the constructor that `hashlib` has for it."""
    table = LibraryType(f"abstract class {_SPACE}.{name} : HashAlgorithm", hint="Any")
    table.add(f"static {name} Create()", f"hashlib.{name.lower()}")
    digest = f"list(hashlib.{name.lower()}(bytes({{source}})).digest())"
    table.add("static byte[] HashData(byte[] source)", digest)
    return table


HASHES = [_hash_table(name) for name in ("MD5", "SHA1", "SHA256", "SHA512")]

uri = LibraryType("class System.Uri", hint="object")
uri.add("static string EscapeDataString(string stringToEscape)", 'quote({stringToEscape}, safe="")')
uri.add("static string UnescapeDataString(string stringToUnescape)", "unquote({stringToUnescape})")
