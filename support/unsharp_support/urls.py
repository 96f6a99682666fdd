"""URLs in .NET's normal form. `urllib.parse` splits one, but neither checks nor tidies it."""

import re
from dataclasses import dataclass
from urllib.parse import quote, unquote

from unsharp_support.addresses import try_parse_address
from unsharp_support.errors import (
    ArgumentNullError,
    ArgumentOutOfRangeError,
    FormatError,
    InvalidOperationError,
)

__all__ = ["UriFormatError", "Url", "UrlBuilder", "host_kind"]

_USUAL_PORTS = {
    "http": 80,
    "https": 443,
    "ws": 80,
    "wss": 443,
    "ftp": 21,
    "mailto": 25,
    "ldap": 389,
}
_URL_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]+):(//)?")
_URL_AUTHORITY = re.compile(r"(?:(.*)@)?(\[[\w:.%]+\]|[\w.-]*)(?::([^:]*))?")
_KEPT_ESCAPED = ";/?:@&=+$,#[]!'()*%\\"


class UriFormatError(FormatError):
    dotnet_name = "System.UriFormatException"


def _invalid_url(reason: str) -> UriFormatError:
    return UriFormatError(f"Invalid URI: {reason}.")


def _tidy_escapes(text: str) -> str:
    text = re.sub("%(?![0-9A-Fa-f]{2})", "%25", quote(text, safe=_KEPT_ESCAPED[:-1]))
    text = re.sub("%[89a-f].", lambda found: found[0].upper(), text)
    return re.sub("%..", lambda m: c if re.match(r"[\w.~-]", c := unquote(m[0])) else m[0], text)


def _readable(text: str) -> str:
    def shown(found: re.Match[str]) -> str:
        chars = unquote(found[0])
        kept = (quote(c, safe="") if c in _KEPT_ESCAPED or c < " " else c for c in chars)
        return found[0] if "\ufffd" in chars else "".join(kept)

    return re.sub("(%[0-9A-Fa-f]{2})+", shown, text)


def _without_dots(path: str) -> str:
    kept: list[str] = []
    for segment in (segments := path.split("/")[1:]):
        if segment == "..":
            del kept[-1:]
        elif segment != ".":
            kept.append(segment)
    return "/" + "/".join(kept + [""] * (segments[-1:] in (["."], [".."])))


class Url:
    """`query` and `fragment` start with their signs. A relative one has no parts at all."""

    __qualname__ = "System.Uri"

    def __init__(self, text: str | None, is_absolute: bool | None = True) -> None:
        if text is None:
            raise ArgumentNullError("Value cannot be null. (Parameter 'uriString')")
        self.original, text = text, text.strip()
        if is_absolute and text.startswith("/") or re.match(r"[A-Za-z]:[\\/]", text):
            text = "file://" + "/" * (text[0] != "/") + quote(text.removeprefix("//"), "/:\\")
        scheme = _URL_SCHEME.match(text)
        self.is_absolute = bool(scheme)
        if scheme and is_absolute is False:
            raise UriFormatError(
                "A relative URI cannot be created because the 'uriString' parameter represents an"
                " absolute URI."
            )
        if scheme:
            self._split(scheme[1].lower(), bool(scheme[2]), text[scheme.end() :])
        elif is_absolute and not text:
            raise _invalid_url("The URI is empty")
        elif is_absolute and ":" in text:
            raise _invalid_url("The URI scheme is not valid")
        elif is_absolute:
            raise _invalid_url("The format of the URI could not be determined")

    def _split(self, scheme: str, has_slashes: bool, rest: str) -> None:
        self.scheme, self._opening = scheme, f"{scheme}:{'//' * has_slashes}"
        rest, sign, fragment = rest.partition("#")
        self.fragment = sign + _tidy_escapes(fragment)
        rest, sign, query = rest.partition("?")
        self.query = sign + _tidy_escapes(query)
        authority, path = "", rest
        if has_slashes or scheme == "mailto":
            authority, slash, path = rest.replace("\\", "/").partition("/")
            path = _without_dots(slash + path) if has_slashes else ""
        elif scheme in _USUAL_PORTS:
            raise _invalid_url("The Authority/Host could not be parsed")
        self.path = _tidy_escapes(path)
        parts = _URL_AUTHORITY.fullmatch(authority)
        if not parts or (scheme in _USUAL_PORTS and not re.fullmatch(r"([^.]+\.?)+", parts[2])):
            raise _invalid_url("The hostname could not be parsed")
        if parts[3] and not (parts[3].isdigit() and int(parts[3]) < 65536):
            raise _invalid_url("Invalid port specified")
        self.user, self.host = _tidy_escapes(parts[1] or ""), parts[2].lower()
        self.port = int(parts[3] or _USUAL_PORTS.get(scheme, -1))

    def __getattr__(self, name: str) -> str:
        if name.startswith("__") or self.is_absolute:
            raise AttributeError(name)
        raise InvalidOperationError("This operation is not supported for a relative URI.")

    @classmethod
    def parse(cls, text: str | None, is_absolute: bool | None = None) -> "Url | None":
        try:
            return cls(text, is_absolute)
        except ValueError:
            return None

    @classmethod
    def is_well_formed(cls, text: str | None, is_absolute: bool | None) -> bool:
        url = cls.parse(text, is_absolute)
        needs_escapes = re.search(r'[\x00- "<>\\^`{|}]|%(?![0-9A-Fa-f]{2})', text or "")
        if url is None or needs_escapes:
            return False
        return url.original[0] != "/" if url.is_absolute else not re.match("[^/?#]*:", url.original)

    @property
    def has_usual_port(self) -> bool:
        return self.port == _USUAL_PORTS.get(self.scheme, -1)

    @property
    def authority(self) -> str:
        return self.host if self.has_usual_port else f"{self.host}:{self.port}"

    @property
    def origin(self) -> str:
        return self._opening + f"{self.user}@" * bool(self.user) + self.authority

    @property
    def escaped(self) -> str:
        return self.up_to(3) + self.fragment

    @property
    def segments(self) -> list[str]:
        return re.findall("[^/]*/|[^/]+", self.path)

    @property
    def is_loopback(self) -> bool:
        return bool(re.fullmatch(r"|localhost|\[::1\]|127(\.\d+){3}", self.host))

    def up_to(self, part: int) -> str:
        """The scheme is part 0. Then come the authority, the path and the query."""
        return "".join([self.origin, self.path, self.query][:part]) or self._opening

    def join(self, other: "Url | str | None") -> "Url":
        if not self.is_absolute:
            raise ArgumentOutOfRangeError(
                "Specified argument was out of the range of valid values. (Parameter 'baseUri')"
            )
        text = (other.original if isinstance(other, Url) else other or "").strip()
        if _URL_SCHEME.match(text):
            return Url(text)
        if text.startswith("//"):
            return Url(f"{self.scheme}:{text}")
        start = {"/": self.origin, "?": self.up_to(2), "#": self.up_to(3), "": self.escaped}
        folder = self.up_to(2).rpartition("/")[0] + "/"
        return Url(Url(start.get(text[:1], folder) + text).escaped)

    def contains(self, other: "Url") -> bool:
        return self.join(other).escaped.startswith(self.up_to(2).rpartition("/")[0] + "/")

    def way_to(self, other: "Url") -> "Url":
        if (self.scheme, self.authority) != (other.scheme, other.authority):
            return other
        *here, _ = self.path.split("/")
        there = other.path.split("/")
        while here and len(there) > 1 and here[0] == there[0]:
            del here[0], there[0]
        path = "" if self.path == other.path else "../" * len(here) + "/".join(there) or "./"
        return Url(path + other.query + other.fragment, None)

    def _compared(self) -> str:
        return (
            self._opening + self.authority + self.path + self.query
            if self.is_absolute
            else self.original
        )

    def __eq__(self, other: object) -> bool:
        other = Url.parse(other) if isinstance(other, str) else other
        return isinstance(other, Url) and self._compared() == other._compared()

    def __hash__(self) -> int:
        return hash(self._compared())

    def __str__(self) -> str:
        return _readable(self.escaped) if self.is_absolute else self.original


@dataclass
class UrlBuilder:
    scheme: str = "http"
    host: str = "localhost"
    port: int = -1
    path: str = "/"
    query: str = ""
    fragment: str = ""
    user: str = ""
    password: str = ""

    @classmethod
    def of(cls, given: Url | str, **changes: object) -> "UrlBuilder":
        url = given if isinstance(given, Url) else Url(given, None)
        url = url if url.is_absolute else Url(f"http://{url}")
        user, _, password = url.user.partition(":")
        made = cls(
            url.scheme, url.host, url.port, url.path, url.query, url.fragment, user, password
        )
        for name, value in changes.items():
            setattr(made, name, value)
        return made

    def __setattr__(self, name: str, value: object) -> None:
        if name == "path":
            value = _tidy_escapes(str(value or "/").replace("\\", "/").replace("?", "%3F"))
        elif sign := {"query": "?", "fragment": "#"}.get(name):
            value = sign + str(value).removeprefix(sign) if value else ""
        super().__setattr__(name, value)

    def __str__(self) -> str:
        login = self.user + f":{self.password}" * bool(self.password) + "@" * bool(self.user)
        place = self.host + f":{self.port}" * (self.port != -1)
        path = "/" + self.path.removeprefix("/")
        return f"{self.scheme.lower()}://{login}{place}{path}{self.query}{self.fragment}"


def host_kind(host: str | None) -> int:
    """The number of its `UriHostNameType`."""
    if address := try_parse_address(host):
        return 3 if address.version == 4 else 4
    return 2 if re.fullmatch(r"(\w[\w-]*\.)*\w[\w-]*\.?", host or "") else 0
