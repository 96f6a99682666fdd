using System.Net;
using static System.Net.HttpStatusCode;

HttpStatusCode[] codes =
{
    Continue, SwitchingProtocols, OK, Created, Accepted, NoContent, PartialContent, MovedPermanently, Found,
    SeeOther, NotModified, TemporaryRedirect, PermanentRedirect, BadRequest, Unauthorized, PaymentRequired,
    Forbidden, NotFound, MethodNotAllowed, NotAcceptable, RequestTimeout, Conflict, Gone, PreconditionFailed,
    UnsupportedMediaType, TooManyRequests, InternalServerError, NotImplemented, BadGateway,
    ServiceUnavailable, GatewayTimeout, Redirect, RequestEntityTooLarge, UnprocessableEntity,
    (HttpStatusCode)299
};
foreach (var code in codes) Console.WriteLine($"{(int)code} {code}");
