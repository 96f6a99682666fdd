"""An `httpx` client that fails as .NET's does, and that works with or without an event loop."""

import re
from datetime import timedelta
from functools import partial
from io import BytesIO
from typing import Any, Self

import httpx

from unsharp_support.errors import (
    InvalidOperationError,
    NotSupportedError,
    ObjectDisposedError,
    OperationCanceledError,
    OperationTimeoutError,
    TaskCanceledError,
)
from unsharp_support.http_messages import (
    HeaderFields,
    HttpBody,
    HttpRequest,
    HttpRequestError,
    HttpResponse,
    is_about_body,
)
from unsharp_support.tasks import Cancellation, run_task
from unsharp_support.urls import Url

__all__ = ["HttpHandler", "HttpSession", "NetworkHandler", "get_bytes", "get_stream", "get_text"]


class SessionTimeoutError(OperationTimeoutError, TimeoutError):
    """A program may test for either."""

    dotnet_name = "System.TimeoutException"


class HttpHandler:
    """A step on the way of a request. A subclass answers it, or passes it on to `inner`."""

    inner: "HttpHandler | None" = None

    def __init__(self, inner: "HttpHandler | None" = None) -> None:
        self.inner = inner

    async def send_async(self, request: HttpRequest, token: Cancellation) -> HttpResponse:
        if self.inner is None:
            raise InvalidOperationError("The inner handler has not been assigned.")
        return await self.inner.send_async(request, token)


class NetworkHandler(HttpHandler):
    follows_redirects = True
    _client: httpx.Client | None = None

    def __init__(self, follows_redirects: bool = True) -> None:
        self.follows_redirects = follows_redirects

    async def send_async(self, request: HttpRequest, token: Cancellation) -> HttpResponse:
        if self._client is None:
            self._client = httpx.Client(timeout=None, max_redirects=50)
            self._client.headers.clear()
        exchange = run_task(partial(self._exchange, self._client, request), token)
        token.register(lambda: exchange.finish(None, [TaskCanceledError("A task was canceled.")]))
        response: HttpResponse = await exchange
        return response

    def _exchange(self, client: httpx.Client, request: HttpRequest) -> HttpResponse:
        url, body = request.address or Url(""), request.body or HttpBody()
        if url.scheme not in ("http", "https"):
            raise NotSupportedError(f"The '{url.scheme}' scheme is not supported.")
        try:
            answer = client.request(
                request.method,
                url.escaped,
                content=body.content,
                headers=[*request.headers.lines(), *body.headers.lines()],
                follow_redirects=self.follows_redirects,
            )
        except httpx.ConnectError as error:
            reason = re.sub(r"^\[.*?\] ", "", str(error))
            raise HttpRequestError(f"{reason} ({url.host}:{url.port})") from error
        except httpx.HTTPError as error:
            raise HttpRequestError("An error occurred while sending the request.") from error
        response = HttpResponse(answer.status_code, HttpBody(answer.content), answer.reason_phrase)
        for name, value in answer.headers.raw:
            owner = response.body if is_about_body(name.decode()) else response
            owner.headers.add(name.decode(), value.decode(answer.headers.encoding))
        request.address, response.answers = Url(str(answer.url)), request
        return response


class HttpSession(httpx.AsyncClient):
    """A request may carry a `Cancellation`, as its extension "token"."""

    def __init__(
        self,
        handler: HttpHandler | None = None,
        base: Url | None = None,
        time_limit: timedelta = timedelta(seconds=100),
    ) -> None:
        super().__init__(transport=httpx.AsyncBaseTransport())
        self._handler: HttpHandler | None = handler or NetworkHandler()
        self._headers = HeaderFields()
        self.base, self.time_limit = base, time_limit

    def build_request(self, method: str, url: Any, **parts: Any) -> HttpRequest:
        request = HttpRequest(method, url, parts.get("content"))
        request.extensions = parts.get("extensions") or {}
        return request

    async def send(self, request: Any, token: Cancellation | None = None, **_: Any) -> HttpResponse:
        if self._handler is None:
            name = "Object name: 'System.Net.Http.HttpClient'."
            raise ObjectDisposedError(f"Cannot access a disposed object.\n{name}")
        self._prepare(request)
        seconds = self.time_limit.total_seconds()
        limit, token = Cancellation(seconds), token or request.extensions.get("token")
        if token:
            token.register(limit.cancel)
        try:
            response = await self._handler.send_async(request, limit)
        except OperationCanceledError:
            if not limit.is_requested or (token and token.is_requested):
                raise
            raise TaskCanceledError(
                "The request was canceled due to the configured HttpClient.Timeout of"
                f" {seconds:g} seconds elapsing."
            ) from SessionTimeoutError("A task was canceled.")
        return response

    def _prepare(self, request: HttpRequest) -> None:
        if request.is_sent:
            raise InvalidOperationError(
                "The request message was already sent. Cannot send the same request message"
                " multiple times."
            )
        request.is_sent = True
        if self.base:
            request.address = self.base.join(request.address)
        if not (request.address and request.address.is_absolute):
            raise InvalidOperationError(
                "An invalid request URI was provided. Either the request URI must be an absolute"
                " URI or BaseAddress must be set."
            )
        for name, values in HeaderFields(self.headers):
            if name not in request.headers:
                request.headers.add(name, *values)

    def close(self) -> None:
        self._handler = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


async def get_text(client: HttpSession, url: Any, token: Cancellation | None = None) -> str:
    return (await client.send(HttpRequest("GET", url), token)).raise_for_status().text


async def get_bytes(client: HttpSession, url: Any) -> list[int]:
    return list((await client.send(HttpRequest("GET", url))).raise_for_status().content)


async def get_stream(client: HttpSession, url: Any) -> BytesIO:
    return BytesIO(bytes(await get_bytes(client, url)))
