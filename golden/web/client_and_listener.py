# /// script
# dependencies = ["httpx"]
# ///

from __future__ import annotations

import asyncio
import io
import ipaddress
import sys
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from unsharp_support import (
    EndPoint,
    HeaderValues,
    HttpExchange,
    HttpRequest,
    HttpRequestError,
    HttpServer,
    HttpSession,
    JsonFields,
    NetworkHandler,
    PortListener,
    Task,
    Url,
    checked_cast,
    first,
    get_bytes,
    get_json,
    get_stream,
    get_text,
    int32,
    json_body,
    parse_query,
    run_task,
    run_with_deep_stack,
    safe_print,
    start_task,
    status_name,
    text_body,
    when_all,
)


@dataclass(frozen=True)
class Fruit:
    name: str | None
    count: int

    def to_json_dict(self) -> dict[str, Any]:
        return {"Name": self.name, "Count": self.count}

    @staticmethod
    def from_json_dict(data: JsonFields) -> Fruit:
        return Fruit(data.argument("Name", str), data.argument("Count", int))

    def __str__(self) -> str:
        return f"Fruit {{ Name = {self.name or ''}, Count = {self.count} }}"


async def main() -> None:
    probe = PortListener(ipaddress.ip_address("127.0.0.1"), 0)
    probe.start()
    home = f"http://127.0.0.1:{checked_cast(probe.place, EndPoint).port}/"
    probe.close()
    listener = HttpServer()
    listener.prefixes.append(home)
    listener.start()

    def answer(context: HttpExchange) -> None:
        request, reply = context, context.reply
        body = io.TextIOWrapper(request.body, "utf-8-sig", "replace", newline="").read()
        text = '{"name": "fig", "count": "3"}'
        match request.url.path:
            case "/echo":
                text = (
                    f"{request.command} {request.path or ''} "
                    f"[{parse_query(request.url.query)['word'] or ''}] "
                    f"{request.fields['authorization'] or ''} "
                    f"{request.fields['Accept'] or ''} "
                    f"[{request.fields['Content-Type'] or ''}] "
                    f"[{request.fields['User-Agent'] or ''}] "
                    f"{request.body.getbuffer().nbytes > 0} {body}"
                )
            case "/moved":
                reply.status_code = 302
                reply.headers["Location"] = "/fruit"
            case "/nothing":
                reply.status_code, reply.reason = (
                    404,
                    f"Nothing of {request.body.getbuffer().nbytes} bytes",
                )
        data = list(text.encode())
        reply.headers["Content-Type"] = "text/plain"
        reply.headers["X-Kind"] = "test"
        reply.headers.add("X-More", "1")
        reply.length = len(data)
        reply.write(bytes(data[:]))
        reply.close()

    async def action() -> None:
        answer(listener.accept())
        while listener.is_listening:
            answer(await run_task(listener.accept))

    run_task(action)

    sockets_http_handler = NetworkHandler()
    with HttpSession(
        sockets_http_handler, base=Url(home), time_limit=timedelta(seconds=30)
    ) as client:
        client.headers.put("Authorization", "Bearer abc")
        HeaderValues(client.headers, "Accept").add("application/json")
        client.headers.add("Accept", "text/plain")
        safe_print(await get_text(client, "echo?word=a b"))
        response = await client.post(
            "echo", content=text_body('{"é":1}', "application/json")
        )
        media_type_header_value = response.body.headers.get("Content-Type")
        safe_print(
            f"{int(response.status_code)} {status_name(response.status_code)} "
            f"{response.reason_phrase or ''} "
            f"{'' if media_type_header_value is None else media_type_header_value} "
            f"{first(response.headers.values_of('X-Kind'))}"
        )
        safe_print(response.text)
        safe_print(await get_json(client, "moved", Fruit) or "")
        response = await client.put("echo", content=json_body(Fruit("plum", 2)))
        safe_print(response.raise_for_status().text)
        safe_print(
            " ".join(
                await when_all(
                    [
                        start_task(get_text(client, "fruit")),
                        start_task(get_text(client, Url(f"{home}fruit"))),
                    ]
                )
            )
        )
        safe_print(
            int32(
                len(start_task(get_bytes(client, "fruit")).wait())
                + (
                    data[0]
                    if (data := (await get_stream(client, "fruit")).read(1))
                    else -1
                )
            )
        )
        try:
            await get_text(client, "nothing")
        except HttpRequestError as error:
            safe_print(
                f"{'' if error.status_code is None else status_name(error.status_code)}: "
                f"{error}"
            )
        http_client_handler = NetworkHandler(follows_redirects=False)
        with HttpSession(http_client_handler) as direct:
            response = start_task(
                direct.send(HttpRequest("GET", f"{home}moved"))
            ).result()
            uri = Url.parse(response.headers.get("Location"))
            safe_print(
                f"{status_name(response.status_code)} {'' if uri is None else uri} "
                f"{response.is_success} {response.answers.address.path}"
            )
            listener.close()
            listener.close()

            rude = PortListener(ipaddress.ip_address("127.0.0.1"), 0)
            rude.start()

            def action_func() -> Task[Any]:
                while True:
                    rude.accept().close()

            run_task(action_func)
            try:
                await direct.get(f"http://{checked_cast(rude.place, EndPoint)}/")
            except HttpRequestError as error:
                safe_print(error.status_code is None)


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
