# /// script
# dependencies = ["httpx"]
# ///

import asyncio
import io
import sys
from http import HTTPStatus

from unsharp_support import (
    Cancellation,
    HttpHandler,
    HttpRequest,
    HttpResponse,
    HttpSession,
    Url,
    json_body,
    run_with_deep_stack,
    text_body,
)


class FakeShop(HttpHandler):
    async def send_async(
        self, request: HttpRequest, token: Cancellation
    ) -> HttpResponse:
        order = request.body.text
        return HttpResponse(HTTPStatus.CREATED, body=text_body(f"Ordered {order}"))


async def main() -> None:
    with HttpSession(FakeShop(), base=Url("https://shop.invalid/")) as client:
        response = await client.post(
            "orders", content=json_body({"fruit": "fig", "count": 2})
        )
        response.raise_for_status()
        print(response.text)


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
