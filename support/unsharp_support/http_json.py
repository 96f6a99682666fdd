"""JSON over HTTP, where names are in camel case unless the options say otherwise."""

from typing import Any

from unsharp_support.http_messages import HttpBody, text_body
from unsharp_support.http_sessions import HttpSession, get_text
from unsharp_support.json_dumping import dump_json
from unsharp_support.json_loading import load_json
from unsharp_support.json_options import WEB_JSON, JsonOptions
from unsharp_support.tasks import Cancellation

__all__ = ["get_json", "json_body"]


def json_body(value: Any, options: JsonOptions | None = None, kind: Any = object) -> HttpBody:
    return text_body(dump_json(value, options or WEB_JSON, kind), "application/json")


async def get_json(
    client: HttpSession,
    url: Any,
    kind: Any,
    options: JsonOptions | None = None,
    token: Cancellation | None = None,
) -> Any:
    return load_json(await get_text(client, url, token), kind, options or WEB_JSON)
