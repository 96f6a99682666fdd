"""RSA and ECDSA on `cryptography`. A key is made when it is first needed, and can be replaced."""

import base64
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa, utils

from unsharp_support.area_errors import CryptographicError
from unsharp_support.errors import ArgumentError

__all__ = ["CurveKey", "RsaKey", "RsaNumbers"]

_RSA_PARTS = {"Modulus": "n", "Exponent": "e", "P": "p", "Q": "q", "DP": "dp", "DQ": "dq"}
_RSA_PARTS |= {"InverseQ": "inverse_q", "D": "d"}


@contextmanager
def _as_cryptographic_error() -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError) as error:
        raise CryptographicError(str(error)) from error


def _hash_named(name: str, is_done: bool = False) -> Any:
    algorithm = getattr(hashes, name.upper())()
    return utils.Prehashed(algorithm) if is_done else algorithm


class KeyPair:
    _key: Any = None
    _bits: int

    @property
    def bits(self) -> int:
        return int(self._key.key_size if self._key else self._bits)

    @bits.setter
    def bits(self, bits: int) -> None:
        self._bits, self._key = bits, None

    def _generate(self) -> Any:
        raise NotImplementedError

    @property
    def key(self) -> Any:
        self._key = self._key or self._generate()
        return self._key

    @property
    def public(self) -> Any:
        return self.key.public_key() if hasattr(self.key, "public_key") else self.key

    @property
    def private(self) -> Any:
        if self.public is self.key:
            raise CryptographicError("The key contents do not contain a private key.")
        return self.key

    def export(self, format: str, is_text: bool = False) -> Any:
        """`format` names one of `serialization.PublicFormat` or `serialization.PrivateFormat`."""
        encoding = serialization.Encoding.PEM if is_text else serialization.Encoding.DER
        if public := getattr(serialization.PublicFormat, format, None):
            data = self.public.public_bytes(encoding, public)
        else:
            private = getattr(serialization.PrivateFormat, format)
            data = self.private.private_bytes(encoding, private, serialization.NoEncryption())
        return data.decode().strip() if is_text else list(data)

    def load(self, data: Iterable[int], is_private: bool) -> int:
        with _as_cryptographic_error():
            if is_private:
                self._key = serialization.load_der_private_key(data := bytes(data), None)
            else:
                self._key = serialization.load_der_public_key(data := bytes(data))
        return len(data)

    def load_text(self, text: str) -> None:
        found = re.search(
            "-----BEGIN [A-Z ]*?(PUBLIC|PRIVATE) KEY-----(.*?)-----END", text, re.DOTALL
        )
        if not found:
            raise ArgumentError(
                "No supported key formats were found. Check that the input represents the contents"
                " of a PEM-encoded key file, not the path to such a file. (Parameter 'input')"
            )
        self.load(base64.b64decode(found[2]), found[1] == "PRIVATE")

    def _verifies(self, *arguments: Any) -> bool:
        try:
            self.public.verify(*arguments)
        except (InvalidSignature, ValueError):
            return False
        return True


@dataclass(frozen=True)
class RsaNumbers:
    """Each is a list of bytes, the highest first."""

    n: Any = None
    e: Any = None
    d: Any = None
    p: Any = None
    q: Any = None
    dp: Any = None
    dq: Any = None
    inverse_q: Any = None


class RsaKey(KeyPair):
    """A `scheme` is "PKCS1", "PSS", or the name of the hash for OAEP."""

    def __init__(self, bits: int = 2048, numbers: RsaNumbers | None = None) -> None:
        self._bits = bits
        if numbers:
            self.load_numbers(numbers)

    def _generate(self) -> Any:
        with _as_cryptographic_error():
            return rsa.generate_private_key(65537, self._bits)

    @staticmethod
    def _padding(scheme: str, hash_name: str = "") -> Any:
        if scheme == "PKCS1":
            return padding.PKCS1v15()
        if scheme == "PSS":
            return padding.PSS(padding.MGF1(_hash_named(hash_name)), padding.PSS.DIGEST_LENGTH)
        return padding.OAEP(padding.MGF1(_hash_named(scheme)), _hash_named(scheme), None)

    def encrypt(self, data: Iterable[int], scheme: str) -> list[int]:
        with _as_cryptographic_error():
            return list(self.public.encrypt(bytes(data), self._padding(scheme)))

    def decrypt(self, data: Iterable[int], scheme: str) -> list[int]:
        with _as_cryptographic_error():
            return list(self.private.decrypt(bytes(data), self._padding(scheme)))

    def sign(self, data: Any, hash_name: str, scheme: str, is_hash: bool = False) -> list[int]:
        settings = self._padding(scheme, hash_name), _hash_named(hash_name, is_hash)
        with _as_cryptographic_error():
            return list(self.private.sign(bytes(data), *settings))

    def verify(
        self, data: Any, signature: Any, hash_name: str, scheme: str, is_hash: bool = False
    ) -> bool:
        settings = self._padding(scheme, hash_name), _hash_named(hash_name, is_hash)
        return self._verifies(bytes(signature), bytes(data), *settings)

    def numbers(self, has_private: bool) -> RsaNumbers:
        size, public = self.bits // 8, self.public.public_numbers()
        parts = [(public.n, size), (public.e, (public.e.bit_length() + 7) // 8)]
        if has_private:
            own = self.private.private_numbers()
            halves = (own.p, own.q, own.dmp1, own.dmq1, own.iqmp)
            parts += [(own.d, size), *((number, size // 2) for number in halves)]
        return RsaNumbers(*(list(number.to_bytes(length)) for number, length in parts))

    def load_numbers(self, numbers: RsaNumbers) -> None:
        n, e, d, p, q, *rest = (int.from_bytes(part or ()) for part in vars(numbers).values())
        with _as_cryptographic_error():
            public = rsa.RSAPublicNumbers(e, n)
            private = rsa.RSAPrivateNumbers(p, q, d, rest[0], rest[1], rest[2], public)
            self._key = private.private_key() if d else public.public_key()

    def xml(self, has_private: bool) -> str:
        numbers = vars(self.numbers(has_private))
        parts = (
            f"<{tag}>{base64.b64encode(bytes(numbers[name])).decode()}</{tag}>"
            for tag, name in _RSA_PARTS.items()
            if numbers[name]
        )
        return f"<RSAKeyValue>{''.join(parts)}</RSAKeyValue>"

    def load_xml(self, text: str) -> None:
        found = re.findall(f"<({'|'.join(_RSA_PARTS)})>([^<]*)<", text)
        self.load_numbers(RsaNumbers(**{_RSA_PARTS[tag]: base64.b64decode(v) for tag, v in found}))


class CurveKey(KeyPair):
    """A signature is its two numbers side by side, and not DER."""

    def __init__(self, bits: int = 521) -> None:
        self._bits = bits

    def _generate(self) -> Any:
        return ec.generate_private_key(getattr(ec, f"SECP{self._bits}R1")())

    def sign(self, data: Iterable[int], hash_name: str) -> list[int]:
        signature = self.private.sign(bytes(data), ec.ECDSA(_hash_named(hash_name)))
        size = (self.bits + 7) // 8
        return [byte for n in utils.decode_dss_signature(signature) for byte in n.to_bytes(size)]

    def verify(self, data: Iterable[int], signature: list[int], hash_name: str) -> bool:
        half = len(signature) // 2
        der = utils.encode_dss_signature(*map(int.from_bytes, (signature[:half], signature[half:])))
        return self._verifies(der, bytes(data), ec.ECDSA(_hash_named(hash_name)))
