"""`httpx`'s requests and responses, with a body that can be set and that has its own headers."""

import re
import uuid
from collections.abc import Iterable, Iterator
from typing import Any, Self
from urllib.parse import quote_plus

import httpx

from unsharp_support.errors import InvalidOperationError
from unsharp_support.urls import Url

__all__ = [
    "HeaderFields",
    "HeaderValues",
    "HttpBody",
    "HttpRequest",
    "HttpRequestError",
    "HttpResponse",
    "MultipartBody",
    "form_body",
    "text_body",
]

_LISTED_HEADERS = ("accept", "accept-encoding", "accept-language", "connection", "vary", "allow")


class HttpRequestError(Exception):
    dotnet_name = "System.Net.Http.HttpRequestException"
    status_code: int | None = None

    @classmethod
    def of(cls, message: str, cause: Exception | None, status_code: int | None) -> Self:
        error = cls(message)
        error.__cause__, error.status_code = cause, status_code
        return error


def _usual_spelling(header: str) -> str:
    """.NET respells the headers that it knows."""
    odd = {"etag": "ETag", "x-request-id": "X-Request-ID", "www-authenticate": "WWW-Authenticate"}
    known = (
        r"accept(-\w+)?|authorization|cache-control|content-(type|length)|cookie|host|user-agent"
    )
    return odd.get(header.lower()) or (
        header.title() if re.fullmatch(known, header.lower()) else header
    )


def is_about_body(header: str) -> bool:
    return bool(re.fullmatch(r"(?i)content-(?!security).*|expires|last-modified|allow", header))


class HeaderFields(httpx.Headers):
    """A loop over it gets each name as it was written, with the list of its values."""

    # The body that they describe, if they are not those of a message.
    body: "HttpBody | None" = None

    def __iter__(self) -> Iterator[Any]:
        names = {name.lower(): name.decode() for name, _ in reversed(self.raw)}
        return ((names[key.encode()], self.values_of(key)) for key in self.keys())

    def __bool__(self) -> bool:
        return True

    def add(self, name: str, *values: str | None) -> bool:
        name = _usual_spelling(name)
        self.update([(name, value or "") for value in (*self.get_list(name), *values)])
        return True

    def put(self, name: str, value: object) -> None:
        self.pop(name, None)
        if value is not None:
            self[name] = str(value)

    def clear(self) -> None:
        for name in list(self.keys()):
            del self[name]

    def values_of(self, name: str) -> list[str]:
        if name not in self:
            raise InvalidOperationError("The given header was not found.")
        return self.get_list(name, split_commas=name.lower() in _LISTED_HEADERS)

    def lines(self) -> list[tuple[str, str]]:
        return [(n, (" " if n == "User-Agent" else ", ").join(values)) for n, values in self]

    def __str__(self) -> str:
        return "".join(f"{name}: {value}\n" for name, value in self.lines())


class HeaderValues:
    """The values of one header."""

    def __init__(self, headers: HeaderFields, name: str) -> None:
        self._headers, self._name = headers, name

    def add(self, value: str) -> None:
        self._headers.add(self._name, value)

    def clear(self) -> None:
        self._headers.pop(self._name, None)

    def __iter__(self) -> Iterator[str]:
        return iter(self._headers.get_list(self._name, split_commas=True))

    def __str__(self) -> str:
        return dict(self._headers.lines()).get(self._name, "")


class HttpBody:
    def __init__(self, content: bytes = b"", media_type: str | None = None) -> None:
        self.content, self.headers = content, HeaderFields()
        self.headers.body = self
        self.headers.put("Content-Type", media_type)

    @property
    def text(self) -> str:
        named = re.search(r'charset="?([\w-]+)', self.headers.get("Content-Type", ""))
        charset = re.sub("^utf-(16|32)$", r"\g<0>-le", named[1].lower()) if named else "utf-8"
        return self.content.decode(charset, "replace").removeprefix("\ufeff")


def text_body(text: str, media_type: str | None = None, encoding: str | None = None) -> HttpBody:
    encoding = encoding or "utf-8"
    charset = {"ascii": "us-ascii", "latin-1": "iso-8859-1"}.get(encoding, encoding)
    kind = f"{media_type or 'text/plain'}; charset={charset.removesuffix('-le')}"
    return HttpBody(text.encode(encoding, "replace"), kind)


def form_body(fields: Iterable[tuple[str | None, str | None]]) -> HttpBody:
    text = "&".join("=".join(quote_plus(part or "") for part in pair) for pair in fields)
    return HttpBody(text.encode(), "application/x-www-form-urlencoded")


class MultipartBody(HttpBody):
    def __init__(self, boundary: str | None = None) -> None:
        boundary = boundary or str(uuid.uuid4())
        self._mark, self._parts = f"--{boundary}".encode(), list[bytes]()
        super().__init__(self._joined(), f'multipart/form-data; boundary="{boundary}"')

    def _joined(self) -> bytes:
        parts = (b"%b\r\n%b\r\n" % (self._mark, part) for part in self._parts or [b""])
        return b"".join(parts) + self._mark + b"--\r\n"

    def add(self, body: HttpBody, name: str, file_name: str | None = None) -> None:
        def word(text: str) -> str:
            return text if re.fullmatch(r"[\w.+-]+", text) else f'"{text}"'

        role = f"form-data; name={word(name)}"
        if file_name:
            encoded = quote_plus(file_name).replace("+", "%20")
            role += f"; filename={word(file_name)}; filename*=utf-8''{encoded}"
        body.headers.setdefault("Content-Disposition", role)
        self._parts.append(f"{body.headers}\n".replace("\n", "\r\n").encode() + body.content)
        self.content = self._joined()


class HttpRequest(httpx.Request):
    """`address` is the URL as .NET has it, which may be relative."""

    headers: HeaderFields

    def __init__(
        self, method: str = "GET", address: Url | str | None = None, body: HttpBody | None = None
    ) -> None:
        super().__init__(method, "")
        self.address = (
            (Url(address, None) if address else None) if isinstance(address, str) else address
        )
        self.headers, self.body, self.is_sent = HeaderFields(), body, False


class HttpResponse(httpx.Response):
    headers: HeaderFields

    def __init__(
        self,
        status_code: int = 200,
        body: HttpBody | None = None,
        reason: str | None = None,
        answers: HttpRequest | None = None,
    ) -> None:
        super().__init__(status_code)
        self.headers, self.body, self.reason = HeaderFields(), body or HttpBody(), reason
        self.answers = answers

    @property
    def content(self) -> bytes:
        return self.body.content

    @property
    def text(self) -> str:
        return self.body.text

    @property
    def reason_phrase(self) -> str:
        return super().reason_phrase if self.reason is None else self.reason

    def raise_for_status(self) -> Self:
        if self.is_success:
            return self
        status = f"{self.status_code:d}" + f" ({self.reason_phrase})" * bool(self.reason_phrase)
        message = f"Response status code does not indicate success: {status}."
        raise HttpRequestError.of(message, None, self.status_code)
