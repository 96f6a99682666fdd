"""`Uri`, and the encoders for URLs and HTML."""

from __future__ import annotations

from functools import partial

from unsharp.flow.proofs.nulls import Nullness
from unsharp.library.areas.tables import (
    attributes,
    enumeration,
    members,
)
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values.text import surrogates
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

contracts(
    in_namespace("System", "Uri UriBuilder Web.HttpUtility Net.WebUtility")
    + in_namespace("System.Text.Encodings.Web", "TextEncoder HtmlEncoder UrlEncoder"),
    reads="",
    calls="",
    keeps="",
)

ENUMS = [
    enumeration("System.UriKind", "", "RelativeOrAbsolute Absolute Relative"),
    enumeration("System.UriPartial", "", "Scheme Authority Path Query"),
]


def _with_kind(template: str, call: LibraryCall) -> str:
    kind = call.constant("uriKind")
    absolute = "(None, True, False)[{uriKind}]" if kind is None else (None, True, False)[kind]
    return template % f"is_absolute={absolute}"


uri = LibraryType("class System.Uri", "Url")
attributes(
    uri,
    {
        "string Scheme": "scheme",
        "string Host": "host",
        "string DnsSafeHost": 'host.strip("[]")',
        "int Port": "port",
        "string Authority": "authority",
        "string UserInfo": "user",
        "string AbsolutePath": "path",
        "string Query": "query",
        "string Fragment": "fragment",
        "string[] Segments": "segments",
        "string AbsoluteUri": "escaped",
        "string OriginalString": "original",
        "bool IsAbsoluteUri": "is_absolute",
        "bool IsDefaultPort": "has_usual_port",
        "bool IsLoopback": "is_loopback",
        "bool IsFile": 'scheme == "file"',
    },
    "get;",
)
members(
    uri,
    {
        "Uri(string uriString)": "Url({uriString})",
        "Uri(string uriString, UriKind uriKind)": partial(_with_kind, "Url({uriString}, %s)"),
        "Uri(Uri baseUri, string? relativeUri)": "{baseUri}.join({relativeUri})",
        "Uri(Uri baseUri, Uri relativeUri)": "{baseUri}.join({relativeUri})",
        "static bool TryCreate(string? uriString, UriKind uriKind, out Uri? result)": partial(
            _with_kind, "({result} := Url.parse({uriString}, %s)) is not None"
        ),
        "static bool TryCreate(Uri? baseUri, string? relativeUri, out Uri? result)": (
            "({result} := Url.parse({relativeUri}) and {baseUri}.join({relativeUri})) is not None"
        ),
        "static bool IsWellFormedUriString(string? uriString, UriKind uriKind)": partial(
            _with_kind, "Url.is_well_formed({uriString}, %s)"
        ),
        "static readonly string SchemeDelimiter": '"://"',
        "UriHostNameType HostNameType { get; }": "host_kind({self}.host) or 1",
        "static UriHostNameType CheckHostName(string? name)": "host_kind({name})",
        "string IdnHost { get; }": '{self}.host.encode("idna").decode()',
        "static string EscapeUriString(string stringToEscape)": (
            """quote({stringToEscape}, safe=";/?:@&=+$,#[]!'()*")"""
        ),
        "static bool IsHexDigit(char character)": "{character} in string.hexdigits",
        "bool Equals(Uri? other)": "{self} == {other}",
        "string PathAndQuery { get; }": "{self}.path + {self}.query",
        "string LocalPath { get; }": "unquote({self}.path)",
        "string GetLeftPart(UriPartial part)": "{self}.up_to({part})",
        "bool IsBaseOf(Uri uri)": "{self}.contains({uri})",
        "Uri MakeRelativeUri(Uri uri)": "{self}.way_to({uri})",
        "static bool operator ==(Uri? uri1, Uri? uri2)": "{uri1} == {uri2}",
        "static bool operator !=(Uri? uri1, Uri? uri2)": "{uri1} != {uri2}",
        "override bool Equals(object? comparand)": "{self} == {comparand}",
        "override string ToString()": "str({self})",
        "static string EscapeDataString(string stringToEscape)": 'quote({stringToEscape}, safe="")',
        "static string UnescapeDataString(string stringToUnescape)": "unquote({stringToUnescape})",
    },
)
for _scheme in ("Http", "Https", "Ftp", "File", "Mailto"):
    uri.add(f"static readonly string UriScheme{_scheme}", repr(_scheme.lower()))

builder = LibraryType("class System.UriBuilder", "UrlBuilder", takes_keywords=True)
_PLACE, _GIVEN = "string? scheme, string? host", "UrlBuilder({scheme}, {host}"
members(
    builder,
    {
        "UriBuilder()": "UrlBuilder()",
        "UriBuilder(string uri)": "UrlBuilder.of({uri})",
        "UriBuilder(Uri uri)": "UrlBuilder.of({uri})",
        "UriBuilder(string? schemeName, string? hostName)": "UrlBuilder({schemeName}, {hostName})",
        f"UriBuilder({_PLACE}, int portNumber)": f"{_GIVEN}, {{portNumber}})",
        f"UriBuilder({_PLACE}, int port, string? pathValue)": f"{_GIVEN}, {{port}}, {{pathValue}})",
        f"UriBuilder({_PLACE}, int port, string? path, string? extraValue)": (
            f"{_GIVEN}, {{port}}, {{path}}, *{{extraValue}}.split('#', 1))"
        ),
        "Uri Uri { get; }": "Url(str({self}))",
        "override string ToString()": "str({self})",
    },
)
attributes(
    builder,
    {"int Port": "port", "string UserName": "user"}
    | {
        f"string {name}": name.lower()
        for name in ["Scheme", "Host", "Path", "Query", "Fragment", "Password"]
    },
)


def _escaped(template: str, name: str, call: LibraryCall) -> str:
    text = surrogates.incoming(call.ctx, template % surrogates.outgoing(call.ctx, f"{{{name}}}"))
    may_be_null = call.ctx.fact(Nullness).may_be_null(call.argument(name))
    return f"{{{name}}} and {text}" if may_be_null else text


_HTML = (
    r're.sub(r"[\xa0-\xff\U00010000-\U0010ffff]", lambda char: "&#" + str(ord(char[0])) + ";",'
    ' html.escape(%s).replace("&#x27;", "&#39;"))'
)
web = LibraryType("static class System.Net.WebUtility")
http = LibraryType("sealed class System.Web.HttpUtility")
for _table, _method, _parameter, _python in (
    (web, "UrlEncode", "value", 'quote(%s, safe=" !*()").replace(" ", "+").replace("~", "%%7E")'),
    (web, "UrlDecode", "encodedValue", "unquote_plus(%s)"),
    (web, "HtmlEncode", "value", _HTML),
    (web, "HtmlDecode", "value", "unescape_html(%s)"),
    (http, "UrlEncode", "str", "url_encode_lower(%s)"),
    (http, "UrlDecode", "str", "unquote_plus(%s)"),
    (http, "HtmlEncode", "s", _HTML),
    (http, "HtmlDecode", "s", "unescape_html(%s)"),
    (http, "HtmlAttributeEncode", "s", "escape_attribute(%s)"),
    (http, "JavaScriptStringEncode", "value", "escape_script(%s)"),
):
    _table.add(
        f"static string {_method}(string {_parameter})", partial(_escaped, _python, _parameter)
    )
http.add("static NameValueCollection ParseQueryString(string query)", "parse_query({query})")

_ENCODERS = "abstract class System.Text.Encodings.Web"
encoder = LibraryType(f"{_ENCODERS}.TextEncoder", hint="Callable[[str], str]")
encoder.add("string Encode(string value)", partial(_escaped, "{self}(%s)", "value"))
html_encoder = LibraryType(f"{_ENCODERS}.HtmlEncoder : TextEncoder", hint=encoder.hint)
html_encoder.add("static HtmlEncoder Default { get; }", "escape_html")
url_encoder = LibraryType(f"{_ENCODERS}.UrlEncoder : TextEncoder", hint=encoder.hint)
url_encoder.add("static UrlEncoder Default { get; }", 'partial(quote, safe="!$()*,;@")')

markup = LibraryType("sealed class System.Security.SecurityElement")
markup.add(
    "static string? Escape(string? str)",
    partial(_escaped, 'html.escape(%s).replace("&#x27;", "&apos;")', "str"),
)

mail = LibraryType("class System.Net.Mail.MailAddress", "MailAddress")
attributes(
    mail,
    {
        "string Address": "address",
        "string DisplayName": "name",
        "string User": "user",
        "string Host": "host",
    },
    "get;",
)
members(
    mail,
    {
        "MailAddress(string address)": "MailAddress.parse({address})",
        "static bool TryCreate(string? address, out MailAddress? result)": (
            "({result} := MailAddress.try_parse({address})) is not None"
        ),
        "override string ToString()": "str({self})",
    },
)
