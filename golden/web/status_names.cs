using System.Net;
using static System.Net.HttpStatusCode;

HttpStatusCode[] codes =
{
    Continue, SwitchingProtocols, OK, Created, Accepted, NoContent, PartialContent, MovedPermanently, Found,
    SeeOther, NotModified, TemporaryRedirect, PermanentRedirect, BadRequest, Unauthorized, PaymentRequired,
    Forbidden, NotFound, MethodNotAllowed, NotAcceptable, RequestTimeout, Conflict, Gone, PreconditionFailed,
    UnsupportedMediaType, TooManyRequests, InternalServerError, NotImplemented, BadGateway,
    ServiceUnavailable, GatewayTimeout, Redirect, RequestEntityTooLarge, UnprocessableEntity,
    (HttpStatusCode)299,
    NonAuthoritativeInformation, ResetContent, MultipleChoices, Moved, ProxyAuthenticationRequired, LengthRequired,
    ExpectationFailed, MisdirectedRequest, Locked, FailedDependency, UpgradeRequired, PreconditionRequired,
    RequestHeaderFieldsTooLarge, UnavailableForLegalReasons, HttpVersionNotSupported, InsufficientStorage,
    NetworkAuthenticationRequired,
};
foreach (var code in codes) Console.WriteLine($"{(int)code} {code}");
Console.WriteLine($"{Enum.Parse<HttpStatusCode>("NotFound") == NotFound} {Enum.IsDefined(typeof(HttpStatusCode), 200)}");
