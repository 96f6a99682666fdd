import base64
import io
import struct
import sys

from unsharp_support import (
    decode_bytes,
    encode_text,
    from_base64,
    from_hex,
    from_utf16,
    join_surrogates_on_output,
    pack_real,
    part_of,
    unpack_at,
    unpack_span,
    utf16,
)


def main() -> None:
    text = "naïve €5"
    utf8 = list(from_utf16(text).encode())
    print(f"{len(text)} {len(utf8)} {len(from_utf16(text).encode('utf-16-le'))}")
    print(bytes(utf8).hex("-").upper())
    print(utf16(bytes(utf8).decode("utf-8", "replace")) == text)
    print(utf16(bytes(part_of(utf8, 2, 4)).decode("utf-8", "replace")))
    print(ord(utf16(bytes(part_of(utf8, 0, 3)).decode("utf-8", "replace"))[2]))
    print(utf16(decode_bytes("ascii", encode_text("ascii", text))))
    print(" ".join(map(str, from_utf16("Hi").encode("utf-16-le"))))

    encoded = base64.b64encode(bytes(utf8)).decode()
    print(f"{encoded} {utf16(bytes(from_base64(encoded)).decode('utf-8', 'replace'))}")
    print(
        f"{bytes(part_of(utf8, 0, 4, 'offset')).hex().upper()} "
        f"{','.join(map(str, from_hex('00ff7A')))}"
    )

    number = list(struct.pack("<i", -1000))
    print(bytes(number).hex("-").upper())
    print(
        f"{unpack_at('<i', number, 0)} {unpack_at('<I', number, 0)} "
        f"{unpack_at('<h', number, 2)}"
    )
    number.reverse()
    print(unpack_span("<i", number))

    print(
        f"{bytes(list(struct.pack('<h', 258))).hex('-').upper()} "
        f"{len(list(struct.pack('<q', 258)))}"
    )
    print(
        f"{bytes(list(pack_real('<f', 1.5))).hex('-').upper()} "
        f"{struct.unpack('<q', pack_real('<d', -2.0))[0] & 0xFFFFFFFFFFFFFFFF:X}"
    )


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    join_surrogates_on_output()
    main()
