"""Compressed streams on `zlib`, and archives on `zipfile`."""

from __future__ import annotations

from functools import partial

from unsharp.library.areas.tables import attributes, enumeration, given, members, optional
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace

_SPACE = "System.IO.Compression"

contracts(
    in_namespace(_SPACE, "GZipStream DeflateStream ZLibStream ZipArchive ZipArchiveEntry")
    + in_namespace(_SPACE, "ZipFile ZipFileExtensions"),
    calls="streams",
)

mode = enumeration(f"{_SPACE}.CompressionMode", "", "Decompress Compress")
level = LibraryType(f"enum {_SPACE}.CompressionLevel")
members(
    level,
    {"Optimal = 0": "6", "Fastest = 1": "1", "NoCompression = 2": "0", "SmallestSize = 3": "9"},
)
access = LibraryType(f"enum {_SPACE}.ZipArchiveMode", hint="str")
members(access, {"Read = 0": '"r"', "Create = 1": '"w"', "Update = 2": '"a"'})


def _stream(format_: str, call: LibraryCall) -> str:
    more = given(call, level="compressionLevel", leaves_open="leaveOpen")
    known = call.constant("mode") if "mode" in call else 1
    functions = {0: "decompressing", 1: "compressing"}
    function = functions.get(known, "(compressing if {mode} else decompressing)")
    return f'{function}({{stream}}, "{format_}"{more})'


STREAMS = []
for _name in ("GZip", "Deflate", "ZLib"):
    _table = LibraryType(f"class {_SPACE}.{_name}Stream : Stream", hint="BinaryIO", is_context=True)
    for _how in ("CompressionMode mode", "CompressionLevel compressionLevel"):
        for _more in ("", ", bool leaveOpen"):
            _table.add(
                f"{_name}Stream(Stream stream, {_how}{_more})", partial(_stream, _name.lower())
            )
    STREAMS.append(_table)

archive = LibraryType(f"class {_SPACE}.ZipArchive : IDisposable", "ZipFolder", is_context=True)
_OPEN = optional("ZipFolder({stream}...)", "mode", leaves_open="leaveOpen")
_ADD = optional("{self}.add({entryName}...)", level="compressionLevel")
_LEVEL = "CompressionLevel compressionLevel"
members(
    archive,
    {
        "ZipArchive(Stream stream)": _OPEN,
        "ZipArchive(Stream stream, ZipArchiveMode mode)": _OPEN,
        "ZipArchive(Stream stream, ZipArchiveMode mode, bool leaveOpen)": _OPEN,
        "ZipArchiveEntry CreateEntry(string entryName)": _ADD,
        f"ZipArchiveEntry CreateEntry(string entryName, {_LEVEL})": _ADD,
        "void Dispose()": "{self}.close()",
    },
    changes="self world",
)
archive.add("ReadOnlyCollection<ZipArchiveEntry> Entries { get; }", "{self}.entries")
archive.add("ZipArchiveEntry? GetEntry(string entryName)", "{self}.get({entryName})")

entry = LibraryType(f"class {_SPACE}.ZipArchiveEntry", "ZipEntry")
attributes(
    entry,
    {
        "string FullName": "info.filename",
        "string Name": 'info.filename.rpartition("/")[2]',
        "long Length": "size",
        "long CompressedLength": "info.compress_size",
        "uint Crc32": "info.CRC",
    },
    "get;",
)
entry.add("override string ToString()", "{self}.info.filename")
members(
    entry, {"Stream Open()": "{self}.open()", "void Delete()": "{self}.delete()"}, changes="world"
)

files = LibraryType(f"static class {_SPACE}.ZipFile")
_FOLDER = "string sourceDirectoryName, string destinationArchiveFileName"
_PACK = "zip_folder({sourceDirectoryName}, {destinationArchiveFileName}%s)"
_INTO = "string destinationDirectoryName"
_UNPACK = optional(
    "open_zip({sourceArchiveFileName}).extract_all({destinationDirectoryName}...)", "overwriteFiles"
)
members(
    files,
    {
        "static ZipArchive OpenRead(string archiveFileName)": "open_zip({archiveFileName})",
        "static ZipArchive Open(string archiveFileName, ZipArchiveMode mode)": (
            "open_zip({archiveFileName}, {mode})"
        ),
        f"static void CreateFromDirectory({_FOLDER})": _PACK % "",
        f"static void CreateFromDirectory({_FOLDER}, {_LEVEL}, bool includeBaseDirectory)": (
            _PACK % ", {compressionLevel}, has_top={includeBaseDirectory}"
        ),
        f"static void ExtractToDirectory(string sourceArchiveFileName, {_INTO})": _UNPACK,
        f"static void ExtractToDirectory(string sourceArchiveFileName, {_INTO},"
        " bool overwriteFiles)": _UNPACK,
    },
    changes="world",
)

of_archives = LibraryType(f"static class {_SPACE}.ZipFileExtensions")
_TO_FILE = "static void ExtractToFile(this ZipArchiveEntry source, string destinationFileName"
_EXTRACT = optional("{source}.extract({destinationFileName}...)", "overwrite")
members(
    of_archives,
    {
        "static ZipArchiveEntry CreateEntryFromFile(this ZipArchive destination,"
        " string sourceFileName, string entryName)": (
            "{destination}.add({entryName}, source={sourceFileName})"
        ),
        f"static void ExtractToDirectory(this ZipArchive source, {_INTO})": (
            "{source}.extract_all({destinationDirectoryName})"
        ),
        f"{_TO_FILE})": _EXTRACT,
        f"{_TO_FILE}, bool overwrite)": _EXTRACT,
    },
    changes="world",
)
entry.add(
    "DateTimeOffset LastWriteTime { get; set; }",
    "datetime(*{self}.info.date_time).astimezone()",
    setter="{self}.info.date_time = {value}.timetuple()[:6]",
)
