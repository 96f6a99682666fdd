"""The web server. It converts the code that it is sent, and neither runs nor keeps it."""

from __future__ import annotations

import socket
from pathlib import PurePath
from typing import Any

import uvicorn
from fastapi import FastAPI, HTTPException, Request
from nicegui import ui
from pydantic import BaseModel

from unsharp.decoding import InputError, decode
from unsharp.dialects import plain_csharp
from unsharp.options import Options
from unsharp.web.guard import REQUEST_LIMIT, Guard
from unsharp.web.page import Page
from unsharp.web.view import view_of


class Wanted(BaseModel):
    text: str
    name: str
    standalone: bool
    exact: bool
    keep_names: bool
    keep_going: bool


def _convert(wanted: Wanted) -> Any:
    options = Options(**wanted.model_dump(exclude={"text", "name"}))
    return view_of(wanted.text, wanted.name, options)


async def _decode(name: str, request: Request) -> dict[str, str | None]:
    try:
        text, guess = decode(await request.body(), name)
        return {
            "text": plain_csharp(text, name),
            "name": f"{PurePath(name).stem}.cs",
            "guess": guess,
        }
    except InputError as error:
        raise HTTPException(422, str(error)) from error


def serve(listener: socket.socket) -> None:
    @ui.page("/")
    def index() -> None:
        Page()

    app = FastAPI(openapi_url=None)
    app.post("/convert")(_convert)
    app.post("/decode")(_decode)
    ui.run_with(
        app,
        title="unsharp",
        favicon="♮",
        language="en-US",
        # A page that gives up on a busy server reloads, and loses what could be undone.
        reconnect_timeout=300,
        show_welcome_message=False,
    )
    guarded = Guard(app, listener.getsockname()[1])
    config = uvicorn.Config(guarded, log_level="warning", ws_max_size=REQUEST_LIMIT)
    uvicorn.Server(config).run([listener])
