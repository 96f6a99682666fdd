"""Requests, responses, their bodies and their headers. A method or a header's value is a `str`."""

from __future__ import annotations

from http import HTTPStatus

from unsharp.flow.collections.collection_kinds import library_name
from unsharp.library.areas.tables import (
    TOKEN,
    attributes,
    finished,
    joined,
    members,
)
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import contracts, in_namespace

_HTTP, _HEADERS = "System.Net.Http", "System.Net.Http.Headers"

contracts(
    in_namespace(_HTTP, "HttpMethod HttpRequestMessage HttpResponseMessage HttpContent")
    + in_namespace(_HTTP, "StringContent ByteArrayContent FormUrlEncodedContent")
    + in_namespace(
        _HEADERS, "HttpHeaders HttpRequestHeaders HttpResponseHeaders HttpContentHeaders"
    ),
    reads="",
    calls="",
)
contracts(f"{_HTTP}.HttpContent")(
    "ReadAsStringAsync ReadAsByteArrayAsync ReadAsStreamAsync CopyToAsync", returns="awaitable"
)

status = LibraryType("enum System.Net.HttpStatusCode", text="status_name({value})")
for _number in (
    *(100, 101, 200, 201, 202, 203, 204, 205, 206, 300, 301, 302, 303, 304, 307, 308),
    *(407, 411, 417, 421, 423, 424, 426, 428, 431, 451, 505, 507, 511),
    *(400, 401, 402, 403, 404, 405, 406, 408, 409, 410, 412, 415, 429, 500, 501, 502, 503, 504),
):
    _python = HTTPStatus(_number).name
    _name = "OK" if _number == 200 else _python.title().replace("_", "")
    status.add(f"{_name} = {_number}", f"HTTPStatus.{_python}")
status.add("Moved = 301", "HTTPStatus.MOVED_PERMANENTLY")
status.add("Redirect = 302", "HTTPStatus.FOUND")
status.add("RequestEntityTooLarge = 413", "HTTPStatus.REQUEST_ENTITY_TOO_LARGE")
status.add("UnprocessableEntity = 422", "HTTPStatus.UNPROCESSABLE_ENTITY")

method = LibraryType(f"class {_HTTP}.HttpMethod", hint="str")
for _name in ("Get", "Post", "Put", "Delete", "Patch", "Head", "Options"):
    method.add(f"static HttpMethod {_name} {{ get; }}", repr(_name.upper()))
members(
    method,
    {
        "HttpMethod(string method)": "{method}",
        "static HttpMethod Parse(ReadOnlySpan<char> method)": "{method}.upper()",
        "bool Equals(HttpMethod? other)": "{self} == {other}",
        "string Method { get; }": "{self}",
        "static bool operator ==(HttpMethod? left, HttpMethod? right)": "{left} == {right}",
        "static bool operator !=(HttpMethod? left, HttpMethod? right)": "{left} != {right}",
        "override string ToString()": "{self}",
    },
)

request = LibraryType(
    f"class {_HTTP}.HttpRequestMessage : IDisposable", "HttpRequest", takes_keywords=True
)
request.add("HttpRequestMessage()", "HttpRequest()")
for _address in ("string?", "Uri?"):
    request.add(
        f"HttpRequestMessage(HttpMethod method, {_address} requestUri)",
        "HttpRequest({method}, {requestUri})",
    )
attributes(
    request,
    {"HttpMethod Method": "method", "Uri? RequestUri": "address", "HttpContent? Content": "body"},
)
request.add("HttpRequestHeaders Headers { get; }", "{self}.headers")

response = LibraryType(
    f"class {_HTTP}.HttpResponseMessage : IDisposable", "HttpResponse", takes_keywords=True
)
members(
    response,
    {
        "HttpResponseMessage()": "HttpResponse()",
        "HttpResponseMessage(HttpStatusCode statusCode)": "HttpResponse({statusCode})",
        "bool IsSuccessStatusCode { get; }": "{self}.is_success",
        "HttpResponseHeaders Headers { get; }": "{self}.headers",
    },
)
response.add(
    "HttpResponseMessage EnsureSuccessStatusCode()",
    "{self}.raise_for_status()",
    changes="world",
    throws="HttpRequest",
)
response.add(
    "string? ReasonPhrase { get; set; }", "{self}.reason_phrase", setter="{self}.reason = {value}"
)
attributes(
    response,
    {
        "HttpStatusCode StatusCode": "status_code",
        "HttpContent Content": "body",
        "HttpRequestMessage? RequestMessage": "answers",
    },
)

error = LibraryType(f"class {_HTTP}.HttpRequestException : Exception")
error.add(
    "HttpRequestException(string? message, Exception? inner, HttpStatusCode? statusCode)",
    "HttpRequestError.of({message}, {inner}, {statusCode})",
)
for _table in (request, response):
    _table.add("Version Version { get; }", "Version(1, 1)")
error.add("HttpStatusCode? StatusCode { get; }", "{self}.status_code")


def of_body(template: Translation, name: str = "self") -> Translation:
    """A response has the `text` and the `content` of its body."""

    def rule(call: LibraryCall) -> object:
        match call.argument(name):
            case bound.PropertyAccess(owner, member) if owner and member.name == "Content":
                if library_name(owner.type) == "HttpResponseMessage":
                    call.arguments[name] = owner
        return template if isinstance(template, str) else template(call)

    return rule


content = LibraryType(f"abstract class {_HTTP}.HttpContent : IDisposable", "HttpBody")
content.add("HttpContentHeaders Headers { get; }", "{self}.headers")
for _signature, _python in {
    "Task<string> ReadAsStringAsync()": "{self}.text",
    f"Task<string> ReadAsStringAsync({TOKEN})": "{self}.text",
    "Task<byte[]> ReadAsByteArrayAsync()": "list({self}.content)",
    f"Task<byte[]> ReadAsByteArrayAsync({TOKEN})": "list({self}.content)",
    f"Task<Stream> ReadAsStreamAsync({TOKEN})": "BytesIO({self}.content)",
    "Task<Stream> ReadAsStreamAsync()": "BytesIO({self}.content)",
}.items():
    content.add(_signature, finished(of_body(_python)))
content.add(
    "Task CopyToAsync(Stream stream)",
    finished(of_body("{stream}.write({self}.content)")),
    changes="world",
)
content.add("Stream ReadAsStream()", of_body("BytesIO({self}.content)"))
for _table in (request, response, content):
    _table.add("void Dispose()", "pass")

text = LibraryType(f"class {_HTTP}.StringContent : HttpContent", "HttpBody")
text.add(
    "StringContent(string content, MediaTypeHeaderValue? mediaType)",
    "HttpBody({content}.encode(), {mediaType})",
)
binary = LibraryType(f"class {_HTTP}.ByteArrayContent : HttpContent", "HttpBody")
binary.add("ByteArrayContent(byte[] content)", "HttpBody(bytes({content}))")
streamed = LibraryType(f"class {_HTTP}.StreamContent : HttpContent", "HttpBody")
streamed.add("StreamContent(Stream content)", "HttpBody({content}.read())", changes="world")
form = LibraryType(f"class {_HTTP}.FormUrlEncodedContent : HttpContent", "HttpBody")
multipart = LibraryType(
    f"class {_HTTP}.MultipartFormDataContent : HttpContent, IEnumerable<HttpContent>",
    "MultipartBody",
)
members(
    multipart,
    {
        "MultipartFormDataContent()": "MultipartBody()",
        "MultipartFormDataContent(string boundary)": "MultipartBody({boundary})",
        "void Add(HttpContent content, string name)": "{self}.add({content}, {name})",
        "void Add(HttpContent content, string name, string fileName)": (
            "{self}.add({content}, {name}, {fileName})"
        ),
    },
)


@text.rule(
    "StringContent(string content)",
    "StringContent(string content, Encoding? encoding)",
    "StringContent(string content, Encoding? encoding, string? mediaType)",
)
def _text_body(call: LibraryCall) -> str:
    is_usual = "encoding" not in call or getattr(call.value("encoding"), "value", "") == "utf-8"
    more = ", {mediaType}" * ("mediaType" in call) + ", encoding={encoding}" * (not is_usual)
    return f"text_body({{content}}{more})"


@form.rule("FormUrlEncodedContent(IEnumerable<KeyValuePair<string, string>> nameValueCollection)")
def _form_body(call: LibraryCall) -> str:
    pairs = interface.iterable(call.ctx, call.argument("nameValueCollection"))
    call.bind("nameValueCollection", pairs)
    return "form_body({nameValueCollection})"


headers = LibraryType(
    f"abstract class {_HEADERS}.HttpHeaders",
    "HeaderFields",
)
members(
    headers,
    {
        "bool Contains(string name)": "{name} in {self}",
        "IEnumerable<string> GetValues(string name)": "{self}.values_of({name})",
        "bool TryGetValues(string name, out IEnumerable<string>? values)": (
            "({values} := {self}.values_of({name}) if {name} in {self} else None) is not None"
        ),
        "override string ToString()": "str({self})",
    },
)
members(
    headers,
    {
        "void Add(string name, string? value)": "{self}.add({name}, {value})",
        "void Add(string name, IEnumerable<string?> values)": "{self}.add({name}, *{values})",
        "bool TryAddWithoutValidation(string name, string? value)": "{self}.add({name}, {value})",
        "bool Remove(string name)": "{self}.pop({name}, None) is not None",
        "void Clear()": "{self}.clear()",
    },
    changes="self",
)
asking, answering, describing = HEADERS = [
    LibraryType(f"sealed class {_HEADERS}.Http{name}Headers : HttpHeaders", "HeaderFields")
    for name in ("Request", "Response", "Content")
]
for _table, _declared, _name, _read in (
    (asking, "AuthenticationHeaderValue? Authorization", "Authorization", "%s"),
    (asking, "Uri? Referrer", "Referer", "Url.parse(%s)"),
    (asking, "string? Host", "Host", "%s"),
    (answering, "EntityTagHeaderValue? ETag", "ETag", "%s"),
    (answering, "RetryConditionHeaderValue? RetryAfter", "Retry-After", "%s"),
    (answering, "Uri? Location", "Location", "Url.parse(%s)"),
    (describing, "MediaTypeHeaderValue? ContentType", "Content-Type", "%s"),
):
    _table.add(
        f"{_declared} {{ get; set; }}",
        _read % f'{{self}}.get("{_name}")',
        setter=f'{{self}}.put("{_name}", {{value}})',
    )
describing.add("long? ContentLength { get; }", "len({self}.body.content)")
for _item, _property, _name in (
    ("MediaTypeWithQualityHeaderValue", "Accept", "Accept"),
    ("ProductInfoHeaderValue", "UserAgent", "User-Agent"),
    ("StringWithQualityHeaderValue", "AcceptEncoding", "Accept-Encoding"),
    ("EntityTagHeaderValue", "IfNoneMatch", "If-None-Match"),
    ("StringWithQualityHeaderValue", "AcceptLanguage", "Accept-Language"),
):
    asking.add(
        f"HttpHeaderValueCollection<{_item}> {_property} {{ get; }}",
        f'HeaderValues({{self}}, "{_name}")',
    )

values = LibraryType(
    f"sealed class {_HEADERS}.HttpHeaderValueCollection<T> : IEnumerable<T>", "HeaderValues"
)
members(
    values,
    {
        "void Add(T item)": "{self}.add({item})",
        "int Count { get; }": "len(list({self}))",
        "void ParseAdd(string? input)": "{self}.add({input})",
        "void Clear()": "{self}.clear()",
        "override string ToString()": "str({self})",
    },
)

media, ranked_media, login, product, ranked = VALUES = [
    LibraryType(f"class {_HEADERS}.{name}", hint="str")
    for name in (
        "MediaTypeHeaderValue",
        "MediaTypeWithQualityHeaderValue : MediaTypeHeaderValue",
        "AuthenticationHeaderValue",
        "ProductInfoHeaderValue",
        "StringWithQualityHeaderValue",
    )
]
members(
    media,
    {
        "MediaTypeHeaderValue(string mediaType)": "{mediaType}",
        "static MediaTypeHeaderValue Parse(string input)": "{input}",
        "string? MediaType { get; }": '{self}.partition(";")[0]',
        "string? CharSet { get; }": '{self}.partition("charset=")[2].partition(";")[0] or None',
    },
)
ranked_media.add("MediaTypeWithQualityHeaderValue(string mediaType)", "{mediaType}")
members(
    login,
    {
        "AuthenticationHeaderValue(string scheme, string? parameter)": (
            joined("scheme", " ", "parameter")
        ),
        "string Scheme { get; }": '{self}.partition(" ")[0]',
        "string? Parameter { get; }": '{self}.partition(" ")[2] or None',
    },
)
product.add(
    "ProductInfoHeaderValue(string productName, string? productVersion)",
    joined("productName", "/", "productVersion"),
)
ranked.add("StringWithQualityHeaderValue(string value)", "{value}")
for _table in (media, login, product, ranked):
    _table.add("override string ToString()", "{self}")
values.add("bool TryParseAdd(string? input)", "{self}.add({input})\nTrue", changes="self")
login.add("AuthenticationHeaderValue(string scheme)", "{scheme}")
login.add("static AuthenticationHeaderValue Parse(string input)", "{input}")
media.add(
    "MediaTypeHeaderValue(string mediaType, string? charSet)",
    joined("mediaType", "; charset=", "charSet"),
)
ranked_media.add(
    "MediaTypeWithQualityHeaderValue(string mediaType, double quality)",
    '{mediaType} + "; q=" + str(round({quality} + 0.0, 3))',
)

tag = LibraryType(f"class {_HEADERS}.EntityTagHeaderValue", hint="str")
tag.add("EntityTagHeaderValue(string tag)", "{tag}")
tag.add("string Tag { get; }", '{self}.removeprefix("W/")')
retry = LibraryType(f"class {_HEADERS}.RetryConditionHeaderValue", hint="str")
retry.add("RetryConditionHeaderValue(TimeSpan delta)", "str(int({delta}.total_seconds()))")
retry.add(
    "TimeSpan? Delta { get; }", "timedelta(seconds=int({self})) if {self}.isdigit() else None"
)
for _table in (tag, retry):
    _table.add("override string ToString()", "{self}")
