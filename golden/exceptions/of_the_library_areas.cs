using System.ComponentModel;
using System.Data;
using System.Security.Cryptography;
using System.Text.Json;
using System.Xml;
using Microsoft.VisualBasic.FileIO;

var cause = new Exception();
Exception[] errors =
{
    new JsonException(), new JsonException("a"), new JsonException("b", cause),
    new XmlException(), new XmlException("a"), new XmlException("b", cause),
    new CryptographicException(), new CryptographicException("a"), new CryptographicException("b", cause),
    new AuthenticationTagMismatchException(), new AuthenticationTagMismatchException("a"), new AuthenticationTagMismatchException("b", cause),
    new Win32Exception("a"), new Win32Exception("b", cause),
    new DataException(), new DataException("a"), new DataException("b", cause),
    new ConstraintException(), new ConstraintException("a"), new ConstraintException("b", cause),
    new NoNullAllowedException(), new NoNullAllowedException("a"), new NoNullAllowedException("b", cause),
    new MalformedLineException(), new MalformedLineException("a"), new MalformedLineException("b", cause),
};
foreach (var error in errors)
    Console.WriteLine($"{error.GetType()} {error.Message} {error is DataException} {error is CryptographicException}");
