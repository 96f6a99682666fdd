"""The names that .NET has for HTTP's status codes."""

from http import HTTPStatus

__all__ = ["status_name"]

_STATUS_NAMES = {
    200: "OK",
    226: "IMUsed",
    307: "RedirectKeepVerb",
    413: "RequestEntityTooLarge",
    414: "RequestUriTooLong",
    416: "RequestedRangeNotSatisfiable",
    418: "418",
    422: "UnprocessableEntity",
    425: "425",
}


def status_name(code: int) -> str:
    if code in _STATUS_NAMES or code not in set(HTTPStatus):
        return _STATUS_NAMES.get(code, str(code))
    return HTTPStatus(code).name.title().replace("_", "")
