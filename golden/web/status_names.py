from http import HTTPStatus

from unsharp_support import OpenEnum, is_defined, parse_enum, status_name


class HttpStatusCode(OpenEnum):
    Continue = 100
    SwitchingProtocols = 101
    OK = 200
    Created = 201
    Accepted = 202
    NonAuthoritativeInformation = 203
    NoContent = 204
    ResetContent = 205
    PartialContent = 206
    MultipleChoices = 300
    MovedPermanently = 301
    Found = 302
    SeeOther = 303
    NotModified = 304
    TemporaryRedirect = 307
    PermanentRedirect = 308
    ProxyAuthenticationRequired = 407
    LengthRequired = 411
    ExpectationFailed = 417
    MisdirectedRequest = 421
    Locked = 423
    FailedDependency = 424
    UpgradeRequired = 426
    PreconditionRequired = 428
    RequestHeaderFieldsTooLarge = 431
    UnavailableForLegalReasons = 451
    HttpVersionNotSupported = 505
    InsufficientStorage = 507
    NetworkAuthenticationRequired = 511
    BadRequest = 400
    Unauthorized = 401
    PaymentRequired = 402
    Forbidden = 403
    NotFound = 404
    MethodNotAllowed = 405
    NotAcceptable = 406
    RequestTimeout = 408
    Conflict = 409
    Gone = 410
    PreconditionFailed = 412
    UnsupportedMediaType = 415
    TooManyRequests = 429
    InternalServerError = 500
    NotImplemented = 501
    BadGateway = 502
    ServiceUnavailable = 503
    GatewayTimeout = 504
    Moved = 301
    Redirect = 302
    RequestEntityTooLarge = 413
    UnprocessableEntity = 422

    def __str__(self) -> str:
        return self.name


codes = [
    HTTPStatus.CONTINUE,
    HTTPStatus.SWITCHING_PROTOCOLS,
    HTTPStatus.OK,
    HTTPStatus.CREATED,
    HTTPStatus.ACCEPTED,
    HTTPStatus.NO_CONTENT,
    HTTPStatus.PARTIAL_CONTENT,
    HTTPStatus.MOVED_PERMANENTLY,
    HTTPStatus.FOUND,
    HTTPStatus.SEE_OTHER,
    HTTPStatus.NOT_MODIFIED,
    HTTPStatus.TEMPORARY_REDIRECT,
    HTTPStatus.PERMANENT_REDIRECT,
    HTTPStatus.BAD_REQUEST,
    HTTPStatus.UNAUTHORIZED,
    HTTPStatus.PAYMENT_REQUIRED,
    HTTPStatus.FORBIDDEN,
    HTTPStatus.NOT_FOUND,
    HTTPStatus.METHOD_NOT_ALLOWED,
    HTTPStatus.NOT_ACCEPTABLE,
    HTTPStatus.REQUEST_TIMEOUT,
    HTTPStatus.CONFLICT,
    HTTPStatus.GONE,
    HTTPStatus.PRECONDITION_FAILED,
    HTTPStatus.UNSUPPORTED_MEDIA_TYPE,
    HTTPStatus.TOO_MANY_REQUESTS,
    HTTPStatus.INTERNAL_SERVER_ERROR,
    HTTPStatus.NOT_IMPLEMENTED,
    HTTPStatus.BAD_GATEWAY,
    HTTPStatus.SERVICE_UNAVAILABLE,
    HTTPStatus.GATEWAY_TIMEOUT,
    HTTPStatus.FOUND,
    HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    HTTPStatus.UNPROCESSABLE_ENTITY,
    299,
    HTTPStatus.NON_AUTHORITATIVE_INFORMATION,
    HTTPStatus.RESET_CONTENT,
    HTTPStatus.MULTIPLE_CHOICES,
    HTTPStatus.MOVED_PERMANENTLY,
    HTTPStatus.PROXY_AUTHENTICATION_REQUIRED,
    HTTPStatus.LENGTH_REQUIRED,
    HTTPStatus.EXPECTATION_FAILED,
    HTTPStatus.MISDIRECTED_REQUEST,
    HTTPStatus.LOCKED,
    HTTPStatus.FAILED_DEPENDENCY,
    HTTPStatus.UPGRADE_REQUIRED,
    HTTPStatus.PRECONDITION_REQUIRED,
    HTTPStatus.REQUEST_HEADER_FIELDS_TOO_LARGE,
    HTTPStatus.UNAVAILABLE_FOR_LEGAL_REASONS,
    HTTPStatus.HTTP_VERSION_NOT_SUPPORTED,
    HTTPStatus.INSUFFICIENT_STORAGE,
    HTTPStatus.NETWORK_AUTHENTICATION_REQUIRED,
]
for code in codes:
    print(f"{int(code)} {status_name(code)}")
print(
    f"{parse_enum(HttpStatusCode, 'NotFound') == HTTPStatus.NOT_FOUND} "
    f"{is_defined(HttpStatusCode, 200)}"
)
