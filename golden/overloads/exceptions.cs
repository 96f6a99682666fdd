// The exceptions of cultures, zones, encodings and patterns, as a program makes them.
using System;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

var cause = new Exception("cause");
Show(new CultureNotFoundException(), new CultureNotFoundException("own"), new CultureNotFoundException("own", cause));
Show(new TimeZoneNotFoundException(), new TimeZoneNotFoundException("own"), new TimeZoneNotFoundException("own", cause));
Show(new EncoderFallbackException(), new EncoderFallbackException("own"), new EncoderFallbackException("own", cause));
Show(new DecoderFallbackException(), new DecoderFallbackException("own"), new DecoderFallbackException("own", cause));
Show(new RegexMatchTimeoutException(), new RegexMatchTimeoutException("own"), new RegexMatchTimeoutException("own", cause));

static void Show(params Exception[] errors)
{
    foreach (Exception error in errors)
        Console.WriteLine($"{error.GetType().Name}: {error.Message} {error.InnerException?.Message}");
}
