"""The web server. It converts the code that it is sent, and never runs it."""

from __future__ import annotations

import socket

import uvicorn
from fastapi import FastAPI
from nicegui import ui

from unsharp.web.guard import REQUEST_LIMIT, Guard
from unsharp.web.page import Page


def serve(listener: socket.socket) -> None:
    @ui.page("/")
    async def index() -> None:
        await Page().start()

    app = FastAPI(openapi_url=None)
    ui.run_with(
        app,
        title="unsharp",
        favicon="♮",
        language="en-US",
        # A page that gives up on a busy server reloads, and loses what was typed.
        reconnect_timeout=300,
        show_welcome_message=False,
    )
    guarded = Guard(app, listener.getsockname()[1])
    config = uvicorn.Config(guarded, log_level="warning", ws_max_size=REQUEST_LIMIT)
    uvicorn.Server(config).run([listener])
