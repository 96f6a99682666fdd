"""Contracts of strings, characters, regular expressions, the console and files."""

from unsharp.library.contracts.values import PLAIN
from unsharp.model.contracts import contracts, in_namespace

_texts = contracts("System.String System.Text.StringBuilder", **PLAIN)
_texts("Length", throws="", length_of="self")
_texts("this[]", throws="IndexOutOfRange ArgumentOutOfRange")
_texts("Substring Remove PadLeft PadRight", throws="ArgumentOutOfRange")
_texts("Format AppendFormat", calls="ToString", throws="Format")
_texts("Join Concat AppendJoin", calls="ToString", throws="ArgumentOutOfRange")
_texts("CopyTo", changes="destination")

_string = contracts("System.String")
_string("Empty ToString Trim TrimStart TrimEnd IsNullOrEmpty IsNullOrWhiteSpace", throws="")
_string("IsNullOrEmpty IsNullOrWhiteSpace", if_null="true")
_string("ToUpper ToLower ToUpperInvariant ToLowerInvariant op_Equality op_Inequality", throws="")
_string("Equals Contains StartsWith EndsWith Replace CompareTo", throws="Argument")
# An empty text is found at the very end too, so `IndexOf` may return the length itself.
_string("IndexOf LastIndexOf", throws="Argument ArgumentOutOfRange", within=(-1, 2**30))
_string("IndexOfAny LastIndexOfAny", throws="ArgumentOutOfRange", index_into="self")
_string("Split ToCharArray", throws="Argument ArgumentOutOfRange", returns="fresh")

_builder = contracts("System.Text.StringBuilder")
_builder("Append AppendLine Insert", calls="ToString", throws="ArgumentOutOfRange")
_builder("Append AppendLine AppendFormat AppendJoin Insert Remove Replace Clear", keeps="self")
_builder(".ctor ToString", throws="ArgumentOutOfRange")

_char = contracts("System.Char", **PLAIN)
_char("ToString ToUpper ToLower ToUpperInvariant ToLowerInvariant Equals", throws="")
_char("IsDigit IsLetter IsLetterOrDigit IsUpper IsLower IsWhiteSpace", throws="ArgumentOutOfRange")
_char("ConvertToUtf32", within=(0, 0x10FFFF))

contracts(
    in_namespace("System", "StringComparer IO.Path")
    + in_namespace("System.Text", "Encoding UTF8Encoding ASCIIEncoding UnicodeEncoding")
    + in_namespace("System.Text", "UTF32Encoding EncodingInfo Encoder Decoder Rune")
    + in_namespace("System.Globalization", "CharUnicodeInfo TextInfo CompareInfo StringInfo")
    + in_namespace("System.Globalization", "RegionInfo SortKey IdnMapping TextElementEnumerator"),
    **PLAIN,
)
contracts("System.Text.Encoding")("GetBytes GetChars Convert", returns="fresh")
contracts("System.Text.Encoding")("GetByteCount GetCharCount", within=(0, 2**31 - 1))
contracts("System.IO.Path")("Exists GetFullPath GetTempPath", reads="world")
contracts(
    in_namespace("System.Globalization", "CultureInfo NumberFormatInfo DateTimeFormatInfo"),
    keeps="",
    calls="",
)

_regexes = contracts(
    in_namespace("System.Text.RegularExpressions", "Regex Capture Group Match")
    + in_namespace("System.Text.RegularExpressions", "MatchCollection GroupCollection")
    + "System.Text.RegularExpressions.CaptureCollection",
    **PLAIN,
)
_regexes("Index Length", throws="", within=(0, 2**30))
_regexes("Value Success Groups", throws="")
contracts("System.Text.RegularExpressions.Regex")("Split GetGroupNames", returns="fresh")
contracts("System.Text.RegularExpressions.MatchCollection")("Count", length_of="self")

# A reader or a writer may wrap one of the program's own, which it has kept.
_streams = contracts(
    in_namespace("System.IO", "Stream TextReader TextWriter BinaryReader BinaryWriter"),
    keeps="",
    calls="streams",
)
_streams(".ctor", keeps="*")
_streams("Write WriteLine WriteAsync WriteLineAsync", calls="ToString streams")
_streams("Read ReadBlock ReadExactly ReadAsync", changes="buffer world")
contracts("System.IO.Stream")("ReadByte", within=(-1, 255))
contracts(
    in_namespace("System.IO", "FileStream BufferedStream MemoryStream StringReader StringWriter")
    + in_namespace("System.IO", "StreamReader StreamWriter"),
    calls="streams",
)

_console = contracts("System.Console", keeps="", calls="streams")
_console("Write WriteLine", calls="ToString streams", throws="Format")
_console("ReadLine", throws="")
_console("Read", throws="", within=(-1, 0xFFFF))
_console("SetOut SetIn SetError", keeps="*")

_files = contracts(
    in_namespace("System.IO", "File Directory FileSystemInfo FileInfo DirectoryInfo")
    + in_namespace("System", "Environment OperatingSystem AppContext"),
    keeps="",
    calls="",
)
_files("ReadAllLines ReadAllBytes GetFiles GetDirectories GetCommandLineArgs", returns="fresh")
contracts("System.Environment")("NewLine", reads="", throws="")
contracts("System.Environment")("ProcessorCount", throws="", within=(1, 2**16))


contracts(
    in_namespace("System", "Console IO.File IO.Directory")
    + in_namespace("System.IO", "TextWriter StreamWriter StreamReader"),
    io=True,
)


_spelling = contracts(
    in_namespace("System", "String Char Object MemoryExtensions Text.StringBuilder Enum Guid")
    + in_namespace("System", "Boolean SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Convert")
    + in_namespace("System", "Single Double Decimal BitConverter Numerics.BigInteger")
    + in_namespace("System.Text.RegularExpressions", "Regex Capture Group Match MatchCollection")
    + in_namespace("System.Text.RegularExpressions", "GroupCollection"),
    spells=True,
)
_spelling("Normalize ConvertFromUtf32 Unescape ToChar ChangeType MaxValue MinValue", spells=False)
contracts("System.Enum")("GetName GetNames", spells=False)
contracts("System.Environment")("NewLine", spells=True)
contracts("System.Globalization.CultureInfo")("InvariantCulture", spells=True)
contracts("System.Buffers.SearchValues", **PLAIN)("Create Contains", throws="")
