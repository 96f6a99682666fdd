"""Hashes that keep their state between calls, and keys that are derived from passwords."""

import hashlib
import hmac
import secrets
from collections.abc import Iterable
from typing import Any

__all__ = ["Hasher", "KeyStream", "expand_key"]


class Hasher:
    """With a key, an HMAC. A call of it is like one of a constructor of `hashlib`."""

    def __init__(self, name: str, key: Iterable[int] | None = None) -> None:
        self._name, self.key = name.lower(), None if key is None else list(key)
        self.result: list[int] | None = None
        self._state: Any = None

    def _new(self, data: bytes = b"") -> Any:
        if self.key is None:
            return hashlib.new(self._name, data)
        return hmac.new(bytes(self.key), data, self._name)

    def __call__(self, data: bytes = b"") -> Any:
        self.update(data)
        state, self._state = self._state, None
        self.result = list(state.digest())
        return state

    def reset(self) -> None:
        self._state = None

    @property
    def bits(self) -> int:
        return int(self._new().digest_size * 8)

    def update(self, data: bytes) -> bytes:
        self._state = self._state or self._new()
        self._state.update(data)
        return data

    def finalize(self) -> bytes:
        self()
        return b""


class KeyStream:
    """PBKDF2, of which each `take` gives the next bytes. A number for `salt` is its size."""

    def __init__(
        self,
        password: str | Iterable[int],
        salt: int | Iterable[int],
        rounds: int = 1000,
        hash_name: str = "SHA1",
    ) -> None:
        self._password = password.encode() if isinstance(password, str) else bytes(password)
        self.salt = list(secrets.token_bytes(salt) if isinstance(salt, int) else salt)
        self.rounds, self._hash_name, self.taken = rounds, hash_name, 0

    def take(self, count: int) -> list[int]:
        self.taken += count
        salt = bytes(self.salt)
        key = hashlib.pbkdf2_hmac(self._hash_name, self._password, salt, self.rounds, self.taken)
        return list(key[-count:])


def expand_key(
    hash_name: str,
    secret: list[int],
    size: int,
    salt: list[int] | None = None,
    info: list[int] | None = None,
) -> list[int]:
    """HKDF."""
    key = hmac.digest(bytes(salt or ()), bytes(secret), hash_name)
    blocks = [b""]
    while sum(map(len, blocks)) < size:
        blocks.append(hmac.digest(key, blocks[-1] + bytes([*(info or ()), len(blocks)]), hash_name))
    return list(b"".join(blocks)[:size])
