# /// script
# dependencies = ["cryptography"]
# ///

import asyncio
import base64
import io
import secrets
import sys

from unsharp_support import (
    ArrayStream,
    BlockCipher,
    ByteBuffer,
    CryptographicError,
    FilterStream,
    Span,
    array_size,
    checked_slice,
    int32,
    open_sealed,
    run_with_deep_stack,
    seal,
    stream_length,
)


async def main() -> None:
    plain = list("twenty bytes of text".encode())
    key = [n * 7 for n in range(1, 33)]
    aes = BlockCipher()
    print(f"{aes.key_bits} {aes.block_size * 8} {aes.mode} {aes.padding} {len(aes.iv)}")
    aes.key_bits = 128
    aes.require_block(128)
    aes.key = secrets.token_bytes(len(aes.key))
    aes.iv = secrets.token_bytes(aes.block_size)
    print(len(aes.key))
    aes.key, aes.iv = key, key[:16]
    for padding in ["PKCS7", "Zeros", "ANSIX923"]:
        hidden = aes.encryptor(iv=aes.iv, mode="CBC", padding=padding).apply(plain)
        print(
            f"{base64.b64encode(bytes(hidden)).decode()} "
            f"{len(aes.decryptor(iv=aes.iv, mode='CBC', padding=padding).apply(hidden))}"
        )
    print(
        len(
            aes.decryptor(mode="ECB", padding="ISO10126").apply(
                aes.encryptor(mode="ECB", padding="ISO10126").apply(plain)
            )
        )
    )

    sink = ByteBuffer()
    with (
        FilterStream(sink, aes.encryptor(aes.key, aes.iv), is_writing=True) as pipe,
        io.TextIOWrapper(pipe, "utf-8", newline="") as writer,
    ):
        writer.write("some text, é")
    with io.TextIOWrapper(
        FilterStream(
            ArrayStream(list(sink.getvalue())),
            aes.decryptor(),
            is_writing=False,
            leaves_open=True,
        ),
        "utf-8-sig",
        "replace",
        newline="",
    ) as reader:
        print(reader.read())

    for cipher, size in [
        (BlockCipher("TripleDES"), 24),
        (BlockCipher("DES"), 8),
        (BlockCipher(), 16),
        (BlockCipher(), 24),
    ]:
        cipher.mode = "ECB" if size == 8 else "CBC"
        cipher.key, cipher.iv = key[:size], [0] * array_size(
            int(cipher.block_size * 8 / 8)
        )
        sink = ByteBuffer()
        pipe = FilterStream(sink, cipher.encryptor(), is_writing=True)
        pipe.write(bytes(plain[:]))
        pipe.finish()
        back, hidden, start = (
            cipher.decryptor(cipher.key, cipher.iv),
            list(sink.getvalue()),
            [0] * 16,
        )
        part = back.update(bytes(hidden[:16]))
        start[: len(part)] = part
        count = len(part)
        print(
            f"{bytes(hidden).hex().upper()} {count} "
            f"{len(back.apply(hidden[16 : 16 + (len(hidden) - 16)]))}"
        )

    nonce, sealed_text, tag = [0] * 12, [0] * len(plain), [0] * 16
    sealed_text[:], tag[:] = seal(bytes(key), nonce, plain, key, len(tag))
    gcm = bytes(key)
    open_sealed(gcm, nonce, sealed_text, tag, key, sealed_text)
    print(f"{bytes(tag).hex().upper()} {bytes(sealed_text).decode('utf-8', 'replace')}")

    def action() -> None:
        aes.key = [0] * 5

    def other_action() -> None:
        aes.iv = [0] * 5

    for attempt in [
        lambda: aes.decryptor(mode="ECB", padding="PKCS7").apply(key),
        lambda: aes.decryptor().apply(plain[:20]),
        action,
        other_action,
        lambda: open_sealed(gcm, nonce, plain, tag, None, plain),
    ]:
        try:
            attempt()
        except CryptographicError as error:
            print(error)
    print(len(aes.encryptor(mode="ECB", padding="None").apply(key)))
    packed = [0] * array_size(int32(len(plain) + range(12, 17)[-1]))
    tag_items = Span(packed, 20)
    items = Span(packed, 0, 20)
    items[:], tag_items[:] = seal(
        gcm, [0] * array_size(range(12, 13)[0]), plain, [], len(tag_items)
    )
    open_sealed(
        gcm,
        nonce,
        packed[checked_slice(packed, 0, 20)],
        packed[checked_slice(packed, 20)],
        [],
        sealed_text,
    )
    sink = ByteBuffer()
    FilterStream(sink, aes.encryptor(), is_writing=True).finish()
    print(
        f"{base64.b64encode(bytes(packed)).decode()} {sealed_text == plain} "
        f"{stream_length(sink)}"
    )


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    run_with_deep_stack(asyncio.run, main())
