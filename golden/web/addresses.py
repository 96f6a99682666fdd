import asyncio
import io
import ipaddress
import socket
import sys

from unsharp_support import (
    EndPoint,
    FormatError,
    MailAddress,
    OpenEnum,
    PortListener,
    SocketStream,
    address_text,
    checked_cast,
    parse_address,
    run_task,
    run_with_deep_stack,
    try_parse_address,
)


class AddressFamily(OpenEnum):
    INTER_NETWORK = 2
    INTER_NETWORK_V6 = 23

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


async def main() -> None:
    for text in [
        "192.0.2.7",
        "10.1",
        "256.0.0.1",
        "1.2.3.4.5",
        "2001:0DB8:0:0:0:0:0:1",
        "fe80::1",
        "::ffff:1.2.3.4",
        "host",
        "",
    ]:
        if (address := try_parse_address(text)) is None:
            print(f"'{text}' is none")
            continue
        print(
            f"{address_text(address)} "
            f"{AddressFamily(2 if address.version == 4 else 23)} "
            f"{(2 if address.version == 4 else 23) == 2} {len(list(address.packed))} "
            f"{address.version == 6 and address.is_link_local} "
            f"{address.version == 6 and int(address) >> 32 == 65535}"
        )
    print(
        f"{address_text(ipaddress.ip_address('0.0.0.0'))} "
        f"{address_text(ipaddress.ip_address('255.255.255.255'))} "
        f"{address_text(ipaddress.ip_address('255.255.255.255'))} "
        f"{address_text(ipaddress.ip_address('::1'))} "
        f"{address_text(ipaddress.ip_address('::'))} {AddressFamily(23)}"
    )
    own = ipaddress.ip_address(bytes([127, 0, 0, 1]))
    print(
        f"{own == ipaddress.ip_address('127.0.0.1')} {own.is_loopback} "
        f"{address_text(own if own.version == 6 else ipaddress.IPv6Address('::ffff:' + str(own)))} "
        f"{address_text(ipaddress.IPv4Address((own if own.version == 6 else ipaddress.IPv6Address('::ffff:' + str(own))).packed[-4:]))} "
        f"{address_text(ipaddress.ip_address((0x0100007F).to_bytes(4, 'little')))}"
    )
    try:
        parse_address("x")
    except FormatError as error:
        print(error)
    network = ipaddress.ip_network("192.0.2.0/24", strict=False)
    print(
        f"{network} {address_text(network.network_address)} {network.prefixlen} "
        f"{own in network}"
    )
    place = EndPoint.parse("[::1]:80")
    print(f"{place} {address_text(place.address)} {EndPoint(own, 8)}")

    ip_address = parse_address("ff02::1")
    other_ip_address = parse_address("fd00::1")
    print(
        f"{try_parse_address('::1') is not None} "
        f"{ip_address.version == 6 and ip_address.is_multicast} "
        f"{other_ip_address.version == 6 and other_ip_address.packed[0] >> 1 == 126} "
        f"{EndPoint.try_parse('x:1') is not None} {socket.gethostname() != ''}"
    )
    print(
        f"{int.from_bytes((128).to_bytes(2, signed=True), 'little', signed=True)} "
        f"{int.from_bytes((1).to_bytes(4, signed=True), 'little', signed=True)} "
        f"{int.from_bytes((-2).to_bytes(8, signed=True), 'little', signed=True)} "
        f"{int.from_bytes((1).to_bytes(2, signed=True), 'little', signed=True)} "
        f"{int.from_bytes((2).to_bytes(4, signed=True), 'little', signed=True)} "
        f"{int.from_bytes((3).to_bytes(8, signed=True), 'little', signed=True)}"
    )
    for text in ["Ann Lee <ann@example.com>", "a.b+c@example", "a@", "a b", "a@b@c"]:
        mail = MailAddress.try_parse(text)
        print(
            f"{mail} [{mail.name}] {mail.user} {mail.host} {MailAddress.parse(text).address}"
            if mail is not None
            else "no address"
        )

    listener = PortListener(ipaddress.ip_address("127.0.0.1"), 0)
    listener.start()
    port = checked_cast(listener.place, EndPoint).port
    waiting = run_task(listener.accept)
    with socket.create_connection(("127.0.0.1", port)) as client:
        SocketStream(client).write(bytes([104, 105, 10]))
    print(
        io.TextIOWrapper(
            SocketStream(await waiting), "utf-8-sig", "replace", newline=""
        ).read()
    )
    socket.create_connection(("127.0.0.1", port)).close()
    print(data[0] if (data := SocketStream(listener.accept()).read(1)) else -1)
    clients = [socket.socket(), socket.socket(), socket.socket(), socket.socket()]
    clients[0].connect((str(ipaddress.ip_address("127.0.0.1")), port))
    clients[1].connect(("127.0.0.1", port))
    clients[2].connect((str(ipaddress.ip_address("127.0.0.1")), port))
    clients[3].connect(("127.0.0.1", port))
    for each in clients:
        each.close()
    listener.close()
    listener.close()


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
