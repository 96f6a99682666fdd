"""`HttpClient` on `httpx`, its handlers and its JSON helpers, and `HttpListener`."""

from __future__ import annotations

from functools import partial

from unsharp.library.areas.json.serializer import SERIALIZING
from unsharp.library.areas.json.uses import read_shape, written_shape
from unsharp.library.areas.tables import (
    TOKEN,
    attributes,
    enumeration,
    finished,
    given,
    is_given,
    members,
    no_effect,
    optional,
    overridable,
    started,
)
from unsharp.library.areas.web.messages import of_body
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import Terms, contracts, in_namespace

_HTTP = "System.Net.Http"
_ADDRESSES = ("string? requestUri", "Uri? requestUri")
_SENDING = Terms(
    changes="world", calls="handlers serializers", returns="awaitable default computed"
)

contracts(in_namespace(_HTTP, "HttpClient HttpClientHandler DelegatingHandler"), calls="")
contracts(in_namespace(f"{_HTTP}.Json", "JsonContent HttpContentJsonExtensions"), **SERIALIZING)
contracts(
    in_namespace("System.Net", "HttpListener HttpListenerContext")
    + in_namespace("System.Net", "HttpListenerRequest HttpListenerResponse"),
    calls="",
)

client = LibraryType(
    f"class {_HTTP}.HttpClient : IDisposable", "HttpSession", is_context=True, takes_keywords=True
)
members(
    client,
    {
        "HttpClient()": "HttpSession()",
        "HttpClient(HttpMessageHandler handler)": "HttpSession({handler})",
        "HttpClient(HttpMessageHandler handler, bool disposeHandler)": "HttpSession({handler})",
        "HttpRequestHeaders DefaultRequestHeaders { get; }": "{self}.headers",
        "void Dispose()": "{self}.close()",
    },
)
attributes(client, {"Uri? BaseAddress": "base", "TimeSpan Timeout": "time_limit"})


def _request(verb: str, call: LibraryCall, body: str = "{content}") -> str:
    receiver = "{client}" if "client" in call else "{self}"
    more = f", content={body}" * (verb in ("post", "put", "patch"))
    more += ', extensions={"token": {cancellationToken}}' * is_given(call, "cancellationToken")
    return f"{receiver}.{verb}({{requestUri}}{more})"


_RESPONSE = "Task<HttpResponseMessage>"
for _verb in ("Get", "Delete", "Post", "Put", "Patch"):
    _body = ", HttpContent? content" * (_verb[0] == "P")
    _forms = [f"{address}{_body}{last}" for address in _ADDRESSES for last in ("", f", {TOKEN}")]
    for _parameters in _forms:
        _rule = started(partial(_request, _verb.lower()))
        client.add(f"{_RESPONSE} {_verb}Async({_parameters})", _rule, **_SENDING)

_SEND = started(optional("{self}.send({request}...)", "cancellationToken"))
_TEXT = started(optional("get_text({self}, {requestUri}...)", "cancellationToken"))
_EARLY = "HttpCompletionOption completionOption"
members(
    client,
    {
        f"{_RESPONSE} GetAsync({_ADDRESSES[0]}, {_EARLY})": started(partial(_request, "get")),
        f"{_RESPONSE} GetAsync({_ADDRESSES[0]}, {_EARLY}, {TOKEN})": started(
            partial(_request, "get")
        ),
        f"{_RESPONSE} SendAsync(HttpRequestMessage request, {_EARLY}, {TOKEN})": _SEND,
        f"Task<byte[]> GetByteArrayAsync({_ADDRESSES[1]})": started(
            "get_bytes({self}, {requestUri})"
        ),
        f"{_RESPONSE} SendAsync(HttpRequestMessage request)": _SEND,
        f"{_RESPONSE} SendAsync(HttpRequestMessage request, {TOKEN})": _SEND,
        f"{_RESPONSE} SendAsync(HttpRequestMessage request, {_EARLY})": _SEND,
        "HttpResponseMessage Send(HttpRequestMessage request)": (
            "start_task({self}.send({request})).result()"
        ),
        f"Task<string> GetStringAsync({_ADDRESSES[0]})": _TEXT,
        f"Task<string> GetStringAsync({_ADDRESSES[0]}, {TOKEN})": _TEXT,
        f"Task<string> GetStringAsync({_ADDRESSES[1]})": _TEXT,
        f"Task<byte[]> GetByteArrayAsync({_ADDRESSES[0]})": started(
            "get_bytes({self}, {requestUri})"
        ),
        f"Task<Stream> GetStreamAsync({_ADDRESSES[0]})": started(
            "get_stream({self}, {requestUri})"
        ),
    },
    **_SENDING,
)
completion = enumeration(
    f"{_HTTP}.HttpCompletionOption", "", "ResponseContentRead ResponseHeadersRead"
)

handler = LibraryType(f"abstract class {_HTTP}.HttpMessageHandler : IDisposable", "HttpHandler")
passing = LibraryType(
    f"abstract class {_HTTP}.DelegatingHandler : HttpMessageHandler", "HttpHandler"
)
network = LibraryType(
    f"class {_HTTP}.HttpClientHandler : HttpMessageHandler", "NetworkHandler", takes_keywords=True
)
for _table, _modifier in ((handler, "abstract"), (passing, "override")):
    _table.add(
        f"{_modifier} {_RESPONSE} SendAsync(HttpRequestMessage request, {TOKEN})",
        started(overridable("{self}.send_async({request}, {cancellationToken})")),
        **_SENDING,
    )
handler.add("void Dispose()", "pass")
passing.add("DelegatingHandler()", "HttpHandler()")
passing.add("DelegatingHandler(HttpMessageHandler innerHandler)", "HttpHandler({innerHandler})")
attributes(passing, {"HttpMessageHandler? InnerHandler": "inner"})
network.add("HttpClientHandler()", "NetworkHandler()")
attributes(network, {"bool AllowAutoRedirect": "follows_redirects"})

no_effect(network, "DecompressionMethods AutomaticDecompression", "int MaxConnectionsPerServer")
sockets = LibraryType(
    f"sealed class {_HTTP}.SocketsHttpHandler : HttpMessageHandler", "NetworkHandler"
)
sockets.add("SocketsHttpHandler()", "NetworkHandler()")
no_effect(sockets, "TimeSpan PooledConnectionLifetime")

_OPTIONS, _LAST = "JsonSerializerOptions? options", f"{TOKEN} = default"


def _json_body(call: LibraryCall) -> str:
    value, parameter = ("{value}", "TValue") if "value" in call else ("{inputValue}", "T")
    return f"json_body({value}{given(call, 'options')}{written_shape(call, parameter)})"


def _send_json(verb: str, call: LibraryCall) -> str:
    return _request(verb, call, _json_body(call))


def _get_json(call: LibraryCall) -> str:
    more = given(call, "options", token="cancellationToken")
    return f"get_json({{client}}, {{requestUri}}, {read_shape(call)}{more})"


def _read_json(call: LibraryCall) -> str:
    options = "{options}" if is_given(call, "options") else "WEB_JSON"
    return f"load_json({{content}}.text, {read_shape(call, 'T')}, {options})"


json_client = LibraryType(f"static class {_HTTP}.Json.HttpClientJsonExtensions")
_START = f"<TValue>(this HttpClient client, {_ADDRESSES[0]}"
for _rest in (_LAST, f"{_OPTIONS}, {_LAST}"):
    _signature = f"static Task<TValue?> GetFromJsonAsync{_START}, {_rest})"
    json_client.add(_signature, started(_get_json), **_SENDING)
_AT_URI = f"<TValue>(this HttpClient client, {_ADDRESSES[1]}"
json_client.add(
    f"static Task<TValue?> GetFromJsonAsync{_AT_URI}, {_LAST})", started(_get_json), **_SENDING
)
json_client.add(
    f"static {_RESPONSE} PostAsJsonAsync{_AT_URI}, TValue value, {_OPTIONS} = null, {_LAST})",
    started(partial(_send_json, "post")),
    **_SENDING,
)
for _verb in ("Post", "Put", "Patch"):
    for _rest in (f"{_OPTIONS} = null, {_LAST}", TOKEN):
        _signature = f"static {_RESPONSE} {_verb}AsJsonAsync{_START}, TValue value, {_rest})"
        json_client.add(_signature, started(partial(_send_json, _verb.lower())), **_SENDING)

json_content = LibraryType(f"static class {_HTTP}.Json.HttpContentJsonExtensions")
for _rest in (_LAST, f"{_OPTIONS}, {_LAST}"):
    json_content.add(
        f"static Task<T?> ReadFromJsonAsync<T>(this HttpContent content, {_rest})",
        finished(of_body(_read_json, "content")),
        returns="awaitable default computed",
    )
json_body = LibraryType(f"sealed class {_HTTP}.Json.JsonContent : HttpContent", "HttpBody")
json_body.add(
    "static JsonContent Create<T>(T inputValue, MediaTypeHeaderValue? mediaType = null,"
    f" {_OPTIONS} = null)",
    _json_body,
)

listener = LibraryType(
    "sealed class System.Net.HttpListener : IDisposable", "HttpServer", is_context=True
)
members(
    listener,
    {
        "HttpListener()": "HttpServer()",
        "HttpListenerPrefixCollection Prefixes { get; }": "{self}.prefixes",
        "bool IsListening { get; }": "{self}.is_listening",
        "void Start()": "{self}.start()",
        "void Stop()": "{self}.close()",
        "void Close()": "{self}.close()",
        "HttpListenerContext GetContext()": "{self}.accept()",
        "Task<HttpListenerContext> GetContextAsync()": "run_task({self}.accept)",
    },
    changes="self world",
)
prefixes = LibraryType("class System.Net.HttpListenerPrefixCollection", hint="list[str]")
prefixes.add("void Add(string uriPrefix)", "{self}.append({uriPrefix})")
context = LibraryType("sealed class System.Net.HttpListenerContext", "HttpExchange")
context.add("HttpListenerRequest Request { get; }", "{self}")
context.add("HttpListenerResponse Response { get; }", "{self}.reply")
received = LibraryType("sealed class System.Net.HttpListenerRequest", "HttpExchange")
attributes(
    received,
    {
        "string HttpMethod": "command",
        "Uri? Url": "url",
        "string? RawUrl": "path",
        "NameValueCollection Headers": "fields",
        "string? ContentType": 'fields["Content-Type"]',
        "string? UserAgent": 'fields["User-Agent"]',
        "long ContentLength64": "body.getbuffer().nbytes",
        "bool HasEntityBody": "body.getbuffer().nbytes > 0",
        "Stream InputStream": "body",
    },
    "get;",
)
received.add("NameValueCollection QueryString { get; }", "parse_query({self}.url.query)")
received.add("Encoding ContentEncoding { get; }", '"utf-8"')
reply = LibraryType(
    "sealed class System.Net.HttpListenerResponse : IDisposable", "HttpReply", is_context=True
)
attributes(
    reply,
    {
        "int StatusCode": "status_code",
        "long ContentLength64": "length",
        "string? ContentType": 'headers["Content-Type"]',
        "string StatusDescription": "reason",
        "WebHeaderCollection Headers": "headers",
    },
)
members(
    reply,
    {
        "Stream OutputStream { get; }": "{self}",
        "void AddHeader(string name, string value)": "{self}.headers[{name}] = {value}",
        "void Redirect(string url)": '{self}.status_code = 302\n{self}.headers["Location"] = {url}',
        "void Close()": "{self}.close()",
    },
    changes="self world",
)
no_effect(reply, "Encoding? ContentEncoding")
header_fields = LibraryType(
    "class System.Net.WebHeaderCollection : NameValueCollection", "NameValues"
)
