"""Encodings. One is the name of its codec, in a subclass of `str` if it has settings of its own."""

import base64
import codecs
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from unsharp_support.errors import ArgumentError, NotSupportedError
from unsharp_support.strings import checked_argument, checked_count
from unsharp_support.surrogates import utf16

__all__ = [
    "DecoderFallbackError",
    "EncoderFallbackError",
    "Fallback",
    "PiecewiseDecoder",
    "PiecewiseEncoder",
    "TextEncoding",
    "all_encodings",
    "allow_code_pages",
    "decode_bytes",
    "encode_text",
    "find_encoding",
    "marked_codec",
    "settings_of",
    "utf7",
]


class EncoderFallbackError(ArgumentError):
    dotnet_name = "System.Text.EncoderFallbackException"
    unknown, index = "\0", 0


class DecoderFallbackError(ArgumentError):
    dotnet_name = "System.Text.DecoderFallbackException"
    unknown: list[int] | None = None
    index = 0


class Fallback(NamedTuple):
    """What stands for that which cannot be converted. Without a text, it is an error."""

    text: str | None = None
    tries_base_letter: bool = False


# Its number, its name on the web, the name that it shows, and its class in .NET.
_BUILT_IN_ENCODINGS = {
    "utf-16-le": (1200, "utf-16", "Unicode", "UnicodeEncoding"),
    "utf-16-be": (1201, "utf-16BE", "Unicode (Big-Endian)", "UnicodeEncoding"),
    "utf-32-le": (12000, "utf-32", "Unicode (UTF-32)", "UTF32Encoding"),
    "utf-32-be": (12001, "utf-32BE", "Unicode (UTF-32 Big-Endian)", "UTF32Encoding"),
    "ascii": (20127, "us-ascii", "US-ASCII", "ASCIIEncoding"),
    "latin-1": (28591, "iso-8859-1", "Western European (ISO)", "Latin1Encoding"),
    "utf-8": (65001, "utf-8", "Unicode (UTF-8)", "UTF8Encoding"),
}
_CODE_PAGES = {
    **{f"cp{number}": (number, f"windows-{number}") for number in (874, *range(1250, 1259))},
    **{f"cp{number}": (number, f"ibm{number}") for number in (737, 775, 850, 852, 857, 861, 869)},
    **{f"iso8859-{n}": (28590 + n, f"iso-8859-{n}") for n in (*range(2, 10), 13, 15)},
    "cp437": (437, "ibm437"),
    "cp866": (866, "cp866"),
    "cp932": (932, "shift_jis"),
    "gbk": (936, "gb2312"),
    "cp949": (949, "ks_c_5601-1987"),
    "cp950": (950, "big5"),
    "koi8-r": (20866, "koi8-r"),
    "koi8-u": (21866, "koi8-u"),
    "euc_jp": (51932, "euc-jp"),
    "euc_kr": (51949, "euc-kr"),
    "gb18030": (54936, "gb18030"),
}
_UTF7_FACTS = (65000, "utf-7", "Unicode (UTF-7)", "UTF7Encoding")
_KNOWN_ENCODINGS: dict[str, Sequence[Any]] = dict(_BUILT_IN_ENCODINGS)
_ENCODING_ALIASES = {"unicode": "utf-16-le", "ucs-2": "utf-16-le", "unicodefffe": "utf-16-be"}


class TextEncoding(str):
    """`has_mark` is whether a file starts with a byte order mark."""

    has_mark: bool
    is_shared: bool
    on_encode: Fallback
    on_decode: Fallback
    also_plain = ""  # What UTF-7 need not escape.

    def __new__(cls, codec: str, has_mark: bool = True, is_strict: bool = False) -> "TextEncoding":
        made = super().__new__(cls, codec)
        is_unicode = codec.startswith("utf")
        usual = Fallback("\ufffd" if is_unicode else "?", not is_unicode and codec != "ascii")
        made.has_mark, made.is_shared = has_mark and is_unicode and codec != "utf-7", False
        made.on_encode = made.on_decode = Fallback() if is_strict else usual
        return made

    @property
    def _facts(self) -> Sequence[Any]:
        return _UTF7_FACTS if self == "utf-7" else _KNOWN_ENCODINGS[str(self)]

    @property
    def code_page(self) -> int:
        return int(self._facts[0])

    @property
    def web_name(self) -> str:
        return str(self._facts[1])

    @property
    def display_name(self) -> str:
        if self in _CODE_PAGES:
            raise NotImplementedError(f"the name of code page {self.code_page}")
        return str(self._facts[2])

    @property
    def class_name(self) -> str:
        if self in _CODE_PAGES:
            return f"System.Text.{'S' if self.is_single_byte else 'D'}BCSCodePageEncoding"
        name = self._facts[3]
        is_nested = self.is_shared and not name.startswith(("Unicode", "UTF32", "UTF7"))
        return f"System.Text.{name}" + f"+{name}Sealed" * is_nested

    @property
    def is_single_byte(self) -> bool:
        return not self.startswith(("utf", "gb", "euc", "cp9"))

    @property
    def mark(self) -> list[int]:
        return list("\ufeff".encode(self)) if self.has_mark else []

    def most_bytes(self, chars: int) -> int:
        if self == "utf-7":
            return 3 * checked_count(chars, "charCount") + 2
        size = {"utf-8": 3, "utf-3": 4, "gb180": 4}.get(self[:5], 2 - self.is_single_byte)
        return (
            (checked_count(chars, "charCount") + 1) * max(len(self.on_encode.text or ""), 1) * size
        )

    def most_chars(self, size: int) -> int:
        checked_count(size, "byteCount")
        counts = {"utf-8": size + 1, "utf-1": (size + 1) // 2 + 1, "utf-3": size // 2 + 2}
        return (
            (size or 1)
            if self == "utf-7"
            else counts.get(self[:5], size + (not self.is_single_byte))
        )

    def has_same_settings(self, other: object) -> bool:
        if not isinstance(other, str) or other != self:
            return False
        return vars(settings_of(other)) | {"is_shared": False} == vars(self) | {"is_shared": False}


def settings_of(encoding: str) -> TextEncoding:
    if isinstance(encoding, TextEncoding):
        return encoding
    shared = TextEncoding(encoding)
    shared.is_shared = True
    return shared


def marked_codec(encoding: str) -> str:
    """The codec with which a file gets the encoding's byte order mark, if it has one."""
    marked = {"utf-8": "utf-8-sig", "utf-16-le": "utf-16", "utf-32-le": "utf-32"}
    return marked.get(encoding, encoding) if settings_of(encoding).mark else str(encoding)


def allow_code_pages() -> None:
    """.NET knows only seven encodings until a provider is registered."""
    _KNOWN_ENCODINGS.update(_CODE_PAGES)


def all_encodings() -> list[TextEncoding]:
    return [settings_of(codec) for codec in _BUILT_IN_ENCODINGS]


def _python_name(name: str) -> str:
    if re.match(r"utf[_\d]", name):  # Only Python knows these spellings.
        return name
    try:
        return codecs.lookup(name).name
    except LookupError:
        return name


def find_encoding(
    key: str | int, on_encode: Fallback | None = None, on_decode: Fallback | None = None
) -> str:
    """By its name or its number."""
    name = str(checked_argument(key, "name") or 65001 * (key == 0)).lower()
    name = _python_name(_ENCODING_ALIASES.get(name, name)) if isinstance(key, str) else name
    for codec, (number, web_name, *_) in _KNOWN_ENCODINGS.items():
        if name in (str(number), _python_name(web_name), _python_name(codec)):
            if on_encode is None or on_decode is None:
                return codec
            found = TextEncoding(codec)
            found.on_encode, found.on_decode = on_encode, on_decode
            return found
    advice = (
        "For information on defining a custom encoding, see the documentation for the"
        " Encoding.RegisterProvider method."
    )
    if isinstance(key, int):
        raise NotSupportedError(f"No data is available for encoding {key}. {advice}")
    raise ArgumentError(f"'{key}' is not a supported encoding name. {advice} (Parameter 'name')")


def encode_text(encoding: str, chars: Iterable[str]) -> list[int]:
    units = "".join(checked_argument(chars, "s")).encode("utf-16-le", "surrogatepass")
    text = units.decode("utf-16-le", "surrogatepass")
    if encoding == "utf-7":
        return list(_as_utf7(text, settings_of(encoding).also_plain).encode())
    try:
        return list(text.encode(encoding))
    except UnicodeEncodeError:
        settings = settings_of(encoding)
        return [byte for n, char in enumerate(text) for byte in _encode_char(settings, char, n)]


def _as_utf7(text: str, also_plain: str) -> str:
    """Python's codec leaves more characters as they are, and does not close every run."""

    def escaped(run: re.Match[str]) -> str:
        digits = base64.b64encode(run[0].encode("utf-16-be", "surrogatepass")).decode()
        return f"+{digits.rstrip('=') * (run[0] != '+')}-"

    return re.sub(rf"\+|[^-A-Za-z0-9'(),./:? \t\r\n{re.escape(also_plain)}]+", escaped, text)


def utf7(allows_optionals: bool = False) -> TextEncoding:
    made = TextEncoding("utf-7")
    made.also_plain = '!"#$%&*;<=>@[]^_`{|}' * allows_optionals
    return made


def _encode_char(encoding: TextEncoding, char: str, index: int) -> bytes:
    fallback = encoding.on_encode
    base = unicodedata.normalize("NFD", char)[0] if fallback.tries_base_letter else char
    if found := char.encode(encoding, "ignore") or base.encode(encoding, "ignore"):
        return found
    if fallback.text is None:
        refusal = EncoderFallbackError(
            f"Unable to translate Unicode character \\\\u{ord(char):04X} at index {index} to"
            " specified code page."
        )
        refusal.unknown, refusal.index = utf16(char), index
        raise refusal
    return (fallback.text * (1 + (char > "\uffff"))).encode(encoding)


def decode_bytes(encoding: str, data: Iterable[int]) -> str:
    whole, settings, done = bytes(checked_argument(data, "bytes")), settings_of(encoding), 0
    parts: list[str] = []
    while True:
        try:
            return "".join([*parts, whole[done:].decode(encoding)])
        except UnicodeDecodeError as error:
            start, stop = done + error.start, done + error.end
        stand_in = settings.on_decode.text
        if settings.on_decode.tries_base_letter and settings.is_single_byte:
            stand_in = chr(whole[start])  # .NET fills the gaps of a code page so.
        if stand_in is None:
            is_lone_half = encoding.startswith("utf-16") and stop < len(whole)
            index = stop if is_lone_half else start
            shown = "".join(f"[{byte:02X}]" for byte in whole[start:stop])
            refusal = DecoderFallbackError(
                f"Unable to translate bytes {shown} at index {index} from specified code page to"
                " Unicode."
            )
            refusal.unknown, refusal.index = list(whole[start:stop]), index
            raise refusal
        parts += [whole[done:start].decode(encoding), stand_in]
        done = stop


class PiecewiseDecoder:
    """Holds back the bytes of a character that is not yet complete."""

    def __init__(self, encoding: str) -> None:
        self._encoding, self.pending = encoding, b""

    def convert(self, data: Iterable[int], is_last: bool = False, is_trial: bool = False) -> str:
        whole = self.pending + bytes(data)
        probe = codecs.getincrementaldecoder(self._encoding)("ignore")
        probe.decode(whole, is_last)
        held = probe.getstate()[0]
        self.pending = self.pending if is_trial else held
        return decode_bytes(self._encoding, whole[: len(whole) - len(held)])


class PiecewiseEncoder:
    """Holds back the first half of a surrogate pair."""

    def __init__(self, encoding: str) -> None:
        self._encoding, self.pending = encoding, ""

    def convert(self, chars: Iterable[str], is_last: bool, is_trial: bool = False) -> list[int]:
        text = self.pending + "".join(chars)
        held = text[-1] if "\ud800" <= text[-1:] <= "\udbff" and not is_last else ""
        self.pending = self.pending if is_trial else held
        return encode_text(self._encoding, text.removesuffix(held))
