# /// script
# dependencies = ["httpx"]
# ///

from __future__ import annotations

import asyncio
import io
import sys
from dataclasses import dataclass
from datetime import timedelta
from http import HTTPStatus
from io import BytesIO
from typing import Any

from unsharp_support import (
    WEB_JSON,
    WHITE_SPACE,
    ArrayStream,
    ByteBuffer,
    Cancellation,
    HeaderValues,
    HttpBody,
    HttpHandler,
    HttpRequest,
    HttpRequestError,
    HttpResponse,
    HttpSession,
    InvalidOperationError,
    JsonFields,
    JsonOptions,
    MultipartBody,
    Properties,
    Task,
    TaskCanceledError,
    Url,
    Version,
    caused_by,
    checked_receiver,
    delay,
    ends_with,
    error_message,
    first,
    form_body,
    get_bytes,
    get_json,
    get_text,
    json_body,
    load_json,
    plain_text,
    run_with_deep_stack,
    safe_print,
    start_task,
    status_name,
    still_open,
    stream_length,
    text_body,
    to_text,
)


@dataclass(frozen=True)
class Note:
    text: str | None

    def to_json_dict(self) -> dict[str, Any]:
        return {"Text": self.text}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Note:
        return Note(data.argument("Text", str))

    def __str__(self) -> str:
        return f"Note {{ Text = {self.text or ''} }}"


class Echo(HttpHandler):
    async def send_async(
        self, request: HttpRequest, cancellation_token: Cancellation
    ) -> HttpResponse:
        if request.address.path == "/slow":
            await delay(-0.001, cancellation_token)
        headers = " ".join(f"{key}={'+'.join(value)}" for key, value in request.headers)
        if request.body is None:
            body = ""
        else:
            body = (
                f"{'' if (media_type_header_value := request.body.headers.get('Content-Type')) is None else media_type_header_value} "
                f"{request.body.text}"
            )
        if ends_with(request.address.path, "note"):
            text = '{"Text":"n"}'
        else:
            text = (
                f"{request.method} "
                f"{'' if request.address is None else request.address} {headers} {body}"
            )
        return HttpResponse(HTTPStatus.OK, body=text_body(text), answers=request)


class Stamping(HttpHandler):
    def __init__(self, inner: HttpHandler) -> None:
        super().__init__(inner)
        self._count = 0

    def send_async(
        self, request: HttpRequest, cancellation_token: Cancellation
    ) -> Task[HttpResponse]:
        headers = request.headers
        self._count += 1
        headers.add("X-Count", str(self._count))
        return start_task(super().send_async(request, cancellation_token))


class Retrying(HttpHandler):
    async def send_async(
        self, request: HttpRequest, cancellation_token: Cancellation
    ) -> HttpResponse:
        response = await super().send_async(request, cancellation_token)
        if response.is_success:
            return response
        return await super().send_async(request, cancellation_token)


async def main() -> None:
    retrying = Retrying()
    retrying.inner = Echo()
    client = HttpSession(Stamping(retrying), base=Url("http://shop.invalid/api/"))
    token = Cancellation()
    page = Url("page", is_absolute=False)
    plain = JsonOptions()
    multipart = MultipartBody("cut")
    multipart.add(text_body("v"), "field")
    multipart.add(HttpBody(bytes([65])), "file", "a b.txt")
    form = form_body({"a b": "c&d", "e": "é"}.items())
    request = HttpRequest(
        method="PURGE", address=page, body=json_body(Properties({"FirstName": "Ann"}))
    )
    request.headers.add("X-List", "1", "2")
    request.headers.add("X-Gone", "1")
    HeaderValues(request.headers, "User-Agent").add("probe/1")
    HeaderValues(request.headers, "User-Agent").add("more/2")
    HeaderValues(request.headers, "Accept-Language").add("nb")
    HeaderValues(request.headers, "Accept").clear()
    request.headers.put("Authorization", "Basic xyz")
    safe_print(
        f"{request.headers.pop('X-Gone', None) is not None} "
        f"{'x-list' in request.headers} "
        f"{(request.headers.values_of('none') if 'none' in request.headers else None) is not None} "
        f"{HeaderValues(request.headers, 'User-Agent')}"
    )
    safe_print(
        f"{request.headers.get('Authorization').partition(' ')[0]} "
        f"{request.headers.get('Authorization').partition(' ')[2] or ''} "
        f"{checked_receiver(request.headers.get('Authorization'))} "
        f"{first(HeaderValues(request.headers, 'User-Agent'))} "
        f"{first(HeaderValues(request.headers, 'Accept-Language'))}"
    )
    for response in [
        await client.get("a"),
        await client.get("/b", extensions={"token": token}),
        await client.get(page),
        await client.get("c"),
        await client.delete("a"),
        await client.delete("a", extensions={"token": token}),
        await client.delete(page),
        await client.post("a", content=form),
        await client.post("a", content=multipart, extensions={"token": token}),
        await client.post(page, content=None),
        await client.put("a", content=text_body("é", encoding="utf-16-le")),
        await client.put("a", content=None, extensions={"token": token}),
        await client.put(page, content=None),
        await client.patch("a", content=HttpBody(ArrayStream([66]).read())),
        await client.patch("a", content=None, extensions={"token": token}),
        await client.patch(page, content=None),
        await client.post("a", content=json_body([1])),
        await client.post("a", content=json_body(2), extensions={"token": token}),
        await client.patch("a", content=json_body(Note("x"), plain)),
        await client.get(page, extensions={"token": token}),
        await client.delete(page, extensions={"token": token}),
        await client.put(page, content=None, extensions={"token": token}),
        await client.patch(page, content=None, extensions={"token": token}),
        await client.post(
            page,
            content=HttpBody("t".encode(), "a/b; charset=utf-8"),
            extensions={"token": token},
        ),
        await client.post(page, content=json_body(3)),
        await client.put("a", content=json_body(4), extensions={"token": token}),
        await client.patch("a", content=json_body(5), extensions={"token": token}),
        await client.get("d", extensions={"token": token}),
        await client.send(HttpRequest("get".upper(), "e"), token),
        await client.send(request),
        await client.send(HttpRequest("HEAD", page), token),
        await client.send(HttpRequest("OPTIONS", "a")),
    ]:
        safe_print(response.text.replace("\r\n", "|"))
    try:
        await client.send(request)
    except InvalidOperationError as error:
        safe_print(error)
    safe_print(
        f"{await get_json(client, 'note', Note, plain) or ''} "
        f"{await get_text(client, 'note', token)}"
    )

    made = HttpResponse(status_code=HTTPStatus.CONFLICT)
    made.reason = "Taken"
    made.body = text_body('{"text":"t"}')
    made.headers.put("Location", page)
    safe_print(
        f"{made.body.headers.get('Content-Type').partition(';')[0] or ''} "
        f"{made.body.headers.get('Content-Type').partition('charset=')[2].partition(';')[0] or ''} "
        f"{plain_text(len(made.body.headers.body.content))} "
        f"{str(made.headers).strip(WHITE_SPACE)}"
    )
    made.body.headers.put("Content-Type", "application/json")
    safe_print(
        f"{load_json(made.text, Note, WEB_JSON) or ''} a/b "
        f"{load_json(json_body(1).text, int, plain)}"
    )
    copy = ByteBuffer()
    copy.write(form.content)
    safe_print(
        f"{stream_length(still_open(copy))} {len(list(form.content))} "
        f"{data[0] if (data := still_open(BytesIO(form.content)).read(1)) else -1} "
        f"{MultipartBody().headers.get('Content-Type').partition(';')[0] or ''}"
    )
    try:
        made.raise_for_status()
    except HttpRequestError as error:
        safe_print(error)
    safe_print(f"POST PUT {'PATCH' == 'DELETE'} {request.method != 'GET'}")

    asked = HttpRequest()
    asked.headers.put("Referer", page)
    asked.headers.put("Host", "h")
    asked.headers.put("Authorization", "None")
    HeaderValues(asked.headers, "Accept-Encoding").add("gzip")
    made.headers.put("ETag", '"1"')
    HeaderValues(asked.headers, "If-None-Match").add('"1"')
    HeaderValues(asked.headers, "Accept").add("a/b" + "; q=" + str(round(0.5 + 0.0, 3)))
    asked.headers.add("x-request-id", "1")
    made.headers.put("Retry-After", str(int(timedelta(minutes=2).total_seconds())))
    safe_print(
        f"{asked.headers}{Version(1, 1)} {Version(1, 1)} "
        f"{len(list(HeaderValues(asked.headers, 'Accept')))} {asked.method == 'GET'} "
        f"{'A b'.partition(' ')[0]}"
    )
    retry_condition_header_value = made.headers.get("Retry-After")
    status_code = HttpRequestError.of("m", None, HTTPStatus.GONE).status_code
    safe_print(
        f"{made.headers.get('ETag').removeprefix('W/')} "
        f"{checked_receiver(made.headers.get('ETag'))} "
        f"{to_text(timedelta(seconds=int(retry_condition_header_value)) if retry_condition_header_value.isdigit() else None)} "
        f"{checked_receiver(made.headers.get('Retry-After'))} "
        f"{'' if status_code is None else status_name(status_code)}"
    )
    safe_print(
        f"{len(list(form.content))} {stream_length(still_open(BytesIO(form.content)))} "
        f"{data[0] if (data := still_open(BytesIO(text_body('a').content)).read(1)) else -1} "
        f"{len(await get_bytes(client, page))}"
    )
    safe_print(await get_json(client, Url("note", is_absolute=False), Note) or "")

    slow = HttpSession(Echo(), time_limit=timedelta(milliseconds=50))
    try:
        await slow.get("http://shop.invalid/slow")
    except TaskCanceledError as error:
        safe_print(f"{error} {isinstance(error.__cause__, TimeoutError)}")
    try:
        await slow.get("relative")
    except InvalidOperationError as error:
        safe_print(error)
    for error_exception in [
        HttpRequestError(
            "Exception of type 'System.Net.Http.HttpRequestException' was thrown."
        ),
        HttpRequestError("a"),
        caused_by(
            HttpRequestError("b"),
            Exception("Exception of type 'System.Exception' was thrown."),
        ),
    ]:
        safe_print(error_message(error_exception))
    request.headers.clear()
    slow.close()
    HttpSession().close()


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    run_with_deep_stack(asyncio.run, main())
