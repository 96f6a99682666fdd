"""An HTTP server whose requests the program takes one by one, and answers when it likes."""

import re
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO
from queue import SimpleQueue
from typing import Any, Self

from unsharp_support.name_values import NameValues
from unsharp_support.streams import ByteBuffer
from unsharp_support.urls import Url

__all__ = ["HttpExchange", "HttpReply", "HttpServer", "ListenerError"]


class ListenerError(Exception):
    dotnet_name = "System.Net.HttpListenerException"


class HttpReply(BytesIO):
    """Closing it sends it."""

    def __init__(self) -> None:
        super().__init__()
        self.status_code, self.headers = 200, NameValues()
        self.reason: str | None = None
        self.length = 0
        self.is_complete = threading.Event()

    def write(self, data: Any) -> int:
        count = super().write(data)
        if self.tell() == self.length:
            self.close()
        return count

    def close(self) -> None:
        self.is_complete.set()


class HttpExchange(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    server: Any

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("do_"):
            raise AttributeError(name)
        return self._serve

    def _serve(self) -> None:
        if self.server.fileno() < 0:  # A connection outlives its server.
            self.close_connection = True
            return
        self.url = Url(f"http://{self.headers['Host']}{self.path}")
        self.fields, self.reply = NameValues(), HttpReply()
        self.fields.extend(self.headers.items())
        self.body = ByteBuffer(self.rfile.read(int(self.headers["Content-Length"] or 0)))
        self.server.waiting.put(self)
        self.reply.is_complete.wait()
        content = self.reply.getvalue()
        self.send_response(self.reply.status_code, self.reply.reason)
        for name, value in [*self.reply.headers.pairs(), ("Content-Length", str(len(content)))]:
            if name and value is not None:
                self.send_header(name, value)
        with suppress(ConnectionError):
            self.end_headers()
            self.wfile.write(content)

    def log_message(self, format: str, *args: Any) -> None:
        """Python's server would print a line for each request."""


class HttpServer:
    def __init__(self) -> None:
        self.prefixes: list[str] = []
        self._servers: list[Any] = []
        self._waiting: SimpleQueue[HttpExchange | None] = SimpleQueue()

    @property
    def is_listening(self) -> bool:
        return bool(self._servers)

    def start(self) -> None:
        urls = (Url(re.sub(r"//[+*]", "//0.0.0.0", prefix)) for prefix in self.prefixes)
        self._waiting = SimpleQueue()
        for place in {(url.host, url.port) for url in urls}:
            try:
                self._servers.append(ThreadingHTTPServer(place, HttpExchange))
            except OSError as error:
                raise ListenerError(error.strerror) from error
            self._servers[-1].waiting = self._waiting
            threading.Thread(
                target=self._servers[-1].serve_forever, args=[0.05], daemon=True
            ).start()

    def accept(self) -> HttpExchange:
        if exchange := self._waiting.get():
            return exchange
        self._waiting.put(None)
        raise ListenerError("Listener closed")

    def close(self) -> None:
        while self._servers:
            (server := self._servers.pop()).shutdown()
            server.server_close()
        self._waiting.put(None)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
