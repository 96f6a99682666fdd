from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Request:
    path: str
    user: str | None = None


@dataclass(frozen=True)
class Response:
    status: int
    body: str


Handler = Callable[[Request], Response]
Middleware = Callable[[Request, Handler], Response]


class PipelineBuilder:
    def __init__(self) -> None:
        self._steps: list[Middleware] = []

    def use(self, step: Middleware) -> PipelineBuilder:
        self._steps.append(step)
        return self

    def build(self, endpoint: Handler) -> Handler:
        # Wrap from the inside out, so that the first step added runs first.
        handler: Handler = endpoint
        for step in reversed(self._steps):
            inner = handler

            def handler(
                request: Request, step: Middleware = step, inner: Handler = inner
            ) -> Response:
                return step(request, inner)

        return handler


def rate_limit(allowed: int) -> Middleware:
    served = 0

    def middleware(request: Request, following: Handler) -> Response:
        nonlocal served
        previous_served = served
        served += 1
        if previous_served < allowed:
            return following(request)
        return Response(429, "slow down")

    return middleware


sys.setrecursionlimit(1_000_000)


def step(request: Request, following: Handler) -> Response:
    print(f"--> {request.path}")
    response = following(request)
    print(f"<-- {response.status} {response.body}")
    return response


def endpoint(request: Request) -> Response:
    match request.path:
        case "/hello":
            return Response(
                200,
                f"hello, {request.user if request.user is not None else 'stranger'}",
            )
        case "/admin/stats":
            return Response(200, "all quiet")
        case _:
            return Response(404, f"nothing at {request.path}")


pipeline = (
    PipelineBuilder()
    .use(step)
    .use(
        lambda request, following: following(
            replace(request, path=request.path.rstrip("/").lower())
        )
    )
    .use(rate_limit(allowed=4))
    .use(
        lambda request, following: (
            Response(401, "sign in first")
            if request.path.startswith("/admin") and request.user is None
            else following(request)
        )
    )
    .build(endpoint)
)

requests = [
    Request("/Hello/"),
    Request("/admin/stats"),
    Request("/admin/stats", "editor"),
    Request("/missing"),
    Request("/hello"),
]
statuses = [pipeline(request).status for request in requests]
print(" ".join(map(str, statuses)))
