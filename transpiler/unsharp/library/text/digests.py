"""Hashes of bytes, and percent-encoding."""

from unsharp.model.catalog import LibraryType


def _hash_table(name: str) -> LibraryType:
    table = LibraryType(f"abstract class System.Security.Cryptography.{name}", hint="object")
    digest = f"list(hashlib.{name.lower()}(bytes({{source}})).digest())"
    table.add("static byte[] HashData(byte[] source)", digest)
    return table


HASHES = [_hash_table(name) for name in ("MD5", "SHA1", "SHA256", "SHA512")]

uri = LibraryType("class System.Uri", hint="object")
uri.add("static string EscapeDataString(string stringToEscape)", 'quote({stringToEscape}, safe="")')
uri.add("static string UnescapeDataString(string stringToUnescape)", "unquote({stringToUnescape})")
