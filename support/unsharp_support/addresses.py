"""IP addresses as .NET reads and writes them, and listening sockets."""

import re
import socket
from io import RawIOBase
from ipaddress import IPv4Address, IPv6Address, ip_address
from typing import Any, NamedTuple

from unsharp_support.errors import FormatError

__all__ = [
    "EndPoint",
    "PortListener",
    "SocketStream",
    "address_text",
    "parse_address",
    "try_parse_address",
]


def try_parse_address(text: str | None) -> IPv4Address | IPv6Address | None:
    """Unlike `ip_address`, this takes `127.1`, `0x7f.0.0.1` and `[::1]`."""
    try:
        if text and ":" in text:
            return IPv6Address(re.sub(r"^\[(.*)\](:\d+)?$", r"\1", text))
        return (
            ip_address(socket.inet_aton(text)) if text and re.fullmatch(r"[\w.]+", text) else None
        )
    except (ValueError, OSError):
        return None


def parse_address(text: str) -> IPv4Address | IPv6Address:
    if (address := try_parse_address(text)) is None:
        raise FormatError("An invalid IP address was specified.")
    return address


def address_text(address: IPv4Address | IPv6Address) -> str:
    mapped = getattr(address, "ipv4_mapped", None)
    return f"::ffff:{mapped}" if mapped else str(address)


class EndPoint(NamedTuple):
    address: IPv4Address | IPv6Address
    port: int

    @classmethod
    def parse(cls, text: str) -> "EndPoint":
        if (place := cls.try_parse(text)) is None:
            raise FormatError("An invalid IPEndPoint was specified.")
        return place

    @classmethod
    def try_parse(cls, text: str) -> "EndPoint | None":
        found = re.fullmatch(r"(\[.*\]|[^:]*):(\d+)", text)
        address, port = (found[1], int(found[2])) if found else (text, 0)
        parsed = try_parse_address(address)
        return cls(parsed, port) if parsed and port <= 0xFFFF else None

    def __str__(self) -> str:
        text = address_text(self.address)
        return f"[{text}]:{self.port}" if ":" in text else f"{text}:{self.port}"


class PortListener:
    """A server socket that is bound only when it starts."""

    def __init__(self, address: IPv4Address | IPv6Address, port: int) -> None:
        self.place = EndPoint(address, port)

    def start(self) -> None:
        family = socket.AF_INET if self.place.address.version == 4 else socket.AF_INET6
        self._socket = socket.create_server(
            (str(self.place.address), self.place.port), family=family
        )
        self.place = self.place._replace(port=self._socket.getsockname()[1])

    def accept(self) -> socket.socket:
        return self._socket.accept()[0]

    def close(self) -> None:
        if hasattr(self, "_socket"):
            self._socket.close()


class SocketStream(RawIOBase):
    """Unlike what `makefile` gives, it does not keep a closed socket open."""

    def __init__(self, connection: socket.socket) -> None:
        self._connection = connection

    def readable(self) -> bool:
        return True

    def writable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        return self._connection.recv_into(buffer)

    def write(self, data: Any) -> int:
        self._connection.sendall(data)
        return len(data)
