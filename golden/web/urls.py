import html
import io
import re
import string
import sys
from functools import partial
from urllib.parse import quote, unquote, unquote_plus

from unsharp_support import (
    InvalidOperationError,
    OpenEnum,
    UriFormatError,
    Url,
    UrlBuilder,
    caused_by,
    checked_cast,
    error_message,
    escape_attribute,
    escape_html,
    escape_json,
    escape_script,
    host_kind,
    parse_query,
    unescape_html,
    url_encode_lower,
)


class UriHostNameType(OpenEnum):
    Unknown = 0
    Basic = 1
    Dns = 2
    IPv4 = 3
    IPv6 = 4

    def __str__(self) -> str:
        return self.name


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

for text in [
    "HTTPS://ann:pw@Shop.Example.com:8443/a/./b/../c d/é.html?q=a b&r=%41%2F%26%c3%a9#top 1",
    "http://localhost:80",
    "ftp://[::1]/x/y/..",
    "file:///tmp/a%20b.txt",
    "mailto:ann@example.com?subject=hi",
    "urn:isbn:12",
]:
    uri = Url(text)
    print(
        f"{uri} | {uri.escaped} | {uri.scheme} {uri.user} {uri.host} "
        f"{uri.host.strip('[]')} {uri.port} {uri.authority}"
    )
    print(
        f"  {uri.path} {unquote(uri.path)} {uri.query} {uri.fragment} "
        f"{uri.path + uri.query} {'|'.join(uri.segments)} {uri.has_usual_port} "
        f"{uri.scheme == 'file'}"
    )
home = Url("http://example.com/docs/guide/start.html?x=1")
for step in [
    "next.html",
    "../api/",
    "/root",
    "?y=2",
    "#part",
    "//other.org/a",
    "",
    "https://b.org",
]:
    print(home.join(step))
relative = Url("img/a.png", is_absolute=False)
print(
    f"{home.join(relative)} {relative.is_absolute} {relative.original} "
    f"{home.is_loopback} {home.contains(home.join('b'))}"
)
print(home.way_to(Url("http://example.com/docs/api/list?a=1")))
print(f"{home.up_to(0)} {home.up_to(1)} {home.up_to(2)} {home.up_to(3)}")
print(
    f"{home == Url('http://EXAMPLE.com:80/docs/guide/start.html?x=1#f')} "
    f"{home != relative} {home == relative}"
)
for text in [
    "not a url",
    "www.example.com",
    "/path",
    "http://",
    "http://a b/",
    "http://a:99999/",
    "",
    "http://ok/a b",
    "https://ok.org",
]:
    made = Url.parse(text, is_absolute=True)
    print(
        f"{made is not None} {(made.scheme if made is not None else None) == 'https'} "
        f"{Url.is_well_formed(text, is_absolute=True)} ",
        end="",
    )
    print(f"{Url.parse(text, is_absolute=None) is not None} ", end="")
    try:
        print(Url(text).host)
    except UriFormatError as error:
        print(error)
try:
    print(relative.host)
except InvalidOperationError as error:
    print(error)
joined = Url.parse("a") and home.join("a")
print(f"{joined is not None} {'' if joined is None else joined} http ftp file mailto")
for error_exception in [
    UriFormatError("One of the identified items was in an invalid format."),
    UriFormatError("a"),
    caused_by(
        UriFormatError("b"),
        Exception("Exception of type 'System.Exception' was thrown."),
    ),
]:
    print(error_message(error_exception))

query = parse_query("?tag=a&Tag=b+c&empty=&flag&name=Zo%C3%AB")
query["page"] = "2 & 3"
query.discard("empty")
for item in query:
    key = checked_cast(item, str)
    print(f"{key or ''}={query[key] or ''}")
builder = UrlBuilder.of("https://example.com/list", query=str(query), fragment="end")
print(f"{builder} {Url(str(builder)).escaped}")
builder = UrlBuilder(
    scheme="https", host="a.org", port=8080, path="x y/z", user="u", password="p"
)
print(
    f"{builder} {builder.path} {UrlBuilder.of(home).query} {UrlBuilder('http', 'b')} "
    f"{UrlBuilder('http', 'b', 81)} {Url(str(UrlBuilder('http', 'b', 80, 'c')))}"
)

ODD = "<a href='x'>\"é\" & ~1+1=2, (ok)!</a>"
print(
    f"{url_encode_lower(ODD)}\n"
    + re.sub(
        r"[\xa0-\xff\U00010000-\U0010ffff]",
        lambda char: "&#" + str(ord(char[0])) + ";",
        html.escape(ODD).replace("&#x27;", "&#39;"),
    )
    + f"\n{escape_attribute(ODD)}\n{escape_script(ODD)}\n{escape_html(ODD)}\n{partial(quote, safe='!$()*,;@')(ODD)}\n{escape_json(ODD)}"
)
print(
    f"{unquote_plus('a+b%21')} {unescape_html('&lt;&eacute;&amp')} "
    f"{unescape_html('&#65;&#x42;&nope;')}"
)
print(
    f":// {UriHostNameType(host_kind(home.host) or 1)} "
    f"{UriHostNameType(host_kind('1.2.3.4'))} {UriHostNameType(host_kind('a b'))} "
    f"{Url('http://bücher.example').host.encode('idna').decode()} "
    f"{'g' in string.hexdigits} {home == home}"
)
print(
    quote("a b/é?", safe=";/?:@&=+$,#[]!'()*")
    + f" {UrlBuilder('http', 'b', 80, 'c', *'?d#e'.split('#', 1))} {html.escape(ODD).replace('&#x27;', '&apos;')}"
)
print(unquote(f"{quote(ODD, safe='')}+"))
