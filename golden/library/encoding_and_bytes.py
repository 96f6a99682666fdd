import base64
import io
import re
import struct
import sys

from unsharp_support import (
    ArgumentError,
    ArgumentOutOfRangeError,
    FormatError,
    from_utf16,
    join_surrogates_on_output,
    utf16,
)


def main() -> None:
    text = "naïve €5"
    utf8 = list(from_utf16(text).encode())
    print(f"{len(text)} {len(utf8)} {len(from_utf16(text).encode('utf-16-le'))}")
    print(bytes(utf8).hex("-").upper())
    print(utf16(bytes(utf8).decode("utf-8", "replace")) == text)
    print(utf16(bytes(utf8[2:6]).decode("utf-8", "replace")))
    print(ord(utf16(bytes(utf8[:3]).decode("utf-8", "replace"))[2]))
    print(
        from_utf16(text)
        .encode("ascii", "replace")
        .decode("ascii", "replace")
        .replace("�", "?")
    )
    print(" ".join(map(str, from_utf16("Hi").encode("utf-16-le"))))

    encoded = base64.b64encode(bytes(utf8)).decode()
    if not re.fullmatch(
        "([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}[A-Za-z0-9+/=]=)?",
        "".join(encoded.split()),
    ):
        raise FormatError(
            "The input is not a valid Base-64 string as it contains a non-base 64 "
            "character, more than two padding characters, "
            "or an illegal character among the padding characters."
        )
    print(
        f"{encoded} "
        f"{utf16(bytes(list(base64.b64decode(encoded))).decode('utf-8', 'replace'))}"
    )
    text = bytes(utf8[:4]).hex().upper()
    if not re.fullmatch("([0-9A-Fa-f]{2})*", "00ff7A"):
        raise FormatError(
            "The input is not a valid hex string as it contains a non-hex character."
        )
    print(f"{text} {','.join(map(str, list(bytes.fromhex('00ff7A'))))}")

    number = list(struct.pack("<i", -1000))
    print(bytes(number).hex("-").upper())
    if not 0 <= 0 < len(number):
        raise ArgumentOutOfRangeError("Index was out of range.")
    if len(number) < 4:
        raise ArgumentError("The array is not long enough.")
    value = struct.unpack_from("<i", bytes(number), 0)[0]
    if not 0 <= 0 < len(number):
        raise ArgumentOutOfRangeError("Index was out of range.")
    if len(number) < 4:
        raise ArgumentError("The array is not long enough.")
    other_value = struct.unpack_from("<I", bytes(number), 0)[0]
    if not 0 <= 2 < len(number):
        raise ArgumentOutOfRangeError("Index was out of range.")
    if len(number) < 4:
        raise ArgumentError("The array is not long enough.")
    print(f"{value} {other_value} {struct.unpack_from('<h', bytes(number), 2)[0]}")
    number.reverse()
    print(struct.unpack_from("<i", bytes(number))[0])

    print(
        f"{bytes(list(struct.pack('<h', 258))).hex('-').upper()} "
        f"{len(list(struct.pack('<q', 258)))}"
    )
    print(
        f"{bytes(list(struct.pack('<f', 1.5))).hex('-').upper()} "
        f"{struct.unpack('<q', struct.pack('<d', -2.0))[0] & 0xFFFFFFFFFFFFFFFF:X}"
    )


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    join_surrogates_on_output()
    main()
