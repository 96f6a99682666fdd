import base64
import struct


def main() -> None:
    text = "naïve €5"
    utf8 = list(text.encode())
    print(f"{len(text)} {len(utf8)} {len(text.encode('utf-16-le'))}")
    print(bytes(utf8).hex("-").upper())
    print(bytes(utf8).decode("utf-8", "replace") == text)
    print(bytes(utf8[2:6]).decode("utf-8", "replace"))
    print(ord(bytes(utf8[0:3]).decode("utf-8", "replace")[2]))
    print(text.encode("ascii", "replace").decode("ascii", "replace").replace("�", "?"))
    print(" ".join(map(str, "Hi".encode("utf-16-le"))))

    encoded = base64.b64encode(bytes(utf8)).decode()
    print(
        f"{encoded} {bytes(list(base64.b64decode(encoded))).decode('utf-8', 'replace')}"
    )
    print(
        f"{bytes(utf8[0:4]).hex().upper()} "
        f"{','.join(map(str, bytes.fromhex('00ff7A')))}"
    )

    number = list(struct.pack("<i", -1000))
    print(bytes(number).hex("-").upper())
    print(
        f"{struct.unpack_from('<i', bytes(number), 0)[0]} "
        f"{struct.unpack_from('<I', bytes(number), 0)[0]} "
        f"{struct.unpack_from('<h', bytes(number), 2)[0]}"
    )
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
    main()
