"""AES and DES on `cryptography`, with .NET's paddings, defaults and errors."""

import secrets
from collections.abc import Iterable
from typing import Any

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from cryptography.hazmat.primitives.ciphers.aead import AESGCM

from unsharp_support.area_errors import CryptographicError, TagMismatchError
from unsharp_support.errors import ArgumentError

__all__ = ["BlockCipher", "CipherTransform", "open_sealed", "seal"]

# The size of a block, and those of a key with the usual one last.
_CIPHER_SIZES = {"AES": (16, [16, 24, 32]), "TripleDES": (8, [16, 24]), "DES": (8, [8])}
_BAD_KEY = "Specified key is not a valid size for this algorithm."
_BAD_IV = "Specified initialization vector (IV) does not match the block size for this algorithm."


class CipherTransform:
    """After `finalize` it starts again."""

    def __init__(self, cipher: Any, padding: str, is_encrypting: bool) -> None:
        self._start = cipher.encryptor if is_encrypting else cipher.decryptor
        self._padding, self._is_encrypting = padding, is_encrypting
        self.block_size: int = cipher.algorithm.block_size // 8
        self._context, self._pending = self._start(), b""

    def update(self, data: bytes) -> bytes:
        data = self._pending + data
        # The last block may be the padding.
        holds_last = not self._is_encrypting and self._padding not in ("None", "Zeros")
        end = max(len(data) - holds_last, 0) // self.block_size * self.block_size
        self._pending = data[end:]
        return bytes(self._context.update(data[:end]))

    def finalize(self) -> bytes:
        context, last = self._context, self._pending
        self._context, self._pending = self._start(), b""
        last = self._padded(last) if self._is_encrypting else last
        if len(last) % self.block_size:
            raise CryptographicError("The input data is not a complete block.")
        last = context.update(last)
        return last if self._is_encrypting or not last else self._unpadded(last)

    def apply(self, data: Iterable[int]) -> list[int]:
        return list(self.update(bytes(data)) + self.finalize())

    def _padded(self, last: bytes) -> bytes:
        count = self.block_size - len(last)
        return (
            last
            + {
                "None": b"",
                "Zeros": bytes(count % self.block_size),
                "PKCS7": bytes([count] * count),
                "ANSIX923": bytes([0] * (count - 1) + [count]),
                "ISO10126": secrets.token_bytes(count - 1) + bytes([count]),
            }[self._padding]
        )

    def _unpadded(self, last: bytes) -> bytes:
        plain = last[: -last[-1]]
        is_valid = self._padding == "ISO10126" or self._padded(plain) == last
        if not (0 < last[-1] <= self.block_size and is_valid):
            raise CryptographicError("Padding is invalid and cannot be removed.")
        return plain


class BlockCipher:
    """It starts with a random key and a random IV."""

    def __init__(self, name: str = "AES") -> None:
        self._name, self.mode, self.padding = name, "CBC", "PKCS7"
        self.block_size, self._key_sizes = _CIPHER_SIZES[name]
        self.key_bits = self._key_sizes[-1] * 8
        self.iv = list(secrets.token_bytes(self.block_size))

    @property
    def key(self) -> list[int]:
        return list(self._key)

    @key.setter
    def key(self, key: Iterable[int]) -> None:
        if len(key := bytes(key)) not in self._key_sizes:
            raise CryptographicError(_BAD_KEY)
        self._key = key

    @property
    def key_bits(self) -> int:
        return len(self._key) * 8

    @key_bits.setter
    def key_bits(self, bits: int) -> None:
        self.key = secrets.token_bytes(bits // 8)

    @property
    def iv(self) -> list[int]:
        return list(self._iv)

    @iv.setter
    def iv(self, iv: Iterable[int]) -> None:
        if len(iv := bytes(iv)) != self.block_size:
            raise CryptographicError(_BAD_IV)
        self._iv = iv

    def require_block(self, bits: int) -> None:
        if bits != self.block_size * 8:
            raise CryptographicError("Specified block size is not valid for this algorithm.")

    def encryptor(self, key: Any = None, iv: Any = None, **settings: str) -> CipherTransform:
        return self._transform(True, key, iv, **settings)

    def decryptor(self, key: Any = None, iv: Any = None, **settings: str) -> CipherTransform:
        return self._transform(False, key, iv, **settings)

    def _transform(
        self, is_encrypting: bool, key: Any, iv: Any, mode: str = "", padding: str = ""
    ) -> CipherTransform:
        key, iv = bytes(self._key if key is None else key), bytes(self._iv if iv is None else iv)
        if len(key) not in self._key_sizes:
            raise ArgumentError(f"{_BAD_KEY} (Parameter 'rgbKey')")
        if len(iv) != self.block_size:
            raise ArgumentError(f"{_BAD_IV} (Parameter 'rgbIV')")
        algorithm = algorithms.AES(key) if self._name == "AES" else TripleDES((key * 3)[:24])
        chaining = modes.ECB() if (mode or self.mode) == "ECB" else modes.CBC(iv)
        return CipherTransform(Cipher(algorithm, chaining), padding or self.padding, is_encrypting)


def seal(key: bytes, nonce: Any, plain: Any, extra: Any, tag_size: int) -> tuple[bytes, bytes]:
    """AES-GCM. The ciphertext and the tag."""
    sealed = AESGCM(key).encrypt(bytes(nonce), bytes(plain), bytes(extra or ()))
    return sealed[:-16], sealed[-16:][:tag_size]


def open_sealed(key: bytes, nonce: Any, ciphertext: Any, tag: Any, extra: Any, plain: Any) -> None:
    """Fills `plain`, with zeros if the tag does not match."""
    mode = modes.GCM(bytes(nonce), bytes(tag), min_tag_length=12)
    context = Cipher(algorithms.AES(key), mode).decryptor()
    context.authenticate_additional_data(bytes(extra or ()))
    try:
        plain[:] = context.update(bytes(ciphertext)) + context.finalize()
    except InvalidTag as error:
        plain[:] = bytes(len(plain))
        raise TagMismatchError(
            "The computed authentication tag did not match the input authentication tag."
        ) from error
