"""The exceptions of XML, cryptography, processes, tables and delimited text."""

__all__ = [
    "ConstraintError",
    "CryptographicError",
    "DataError",
    "LaunchError",
    "MalformedLineError",
    "NoNullAllowedError",
    "TagMismatchError",
    "XmlError",
]


class XmlError(Exception):
    dotnet_name = "System.Xml.XmlException"
    line = column = 0


class CryptographicError(Exception):
    dotnet_name = "System.Security.Cryptography.CryptographicException"


class TagMismatchError(CryptographicError):
    dotnet_name = "System.Security.Cryptography.AuthenticationTagMismatchException"


class LaunchError(Exception):
    dotnet_name = "System.ComponentModel.Win32Exception"


class DataError(Exception):
    dotnet_name = "System.Data.DataException"


class ConstraintError(DataError):
    dotnet_name = "System.Data.ConstraintException"


class NoNullAllowedError(DataError):
    dotnet_name = "System.Data.NoNullAllowedException"


class MalformedLineError(Exception):
    dotnet_name = "Microsoft.VisualBasic.FileIO.MalformedLineException"
    line = 0
