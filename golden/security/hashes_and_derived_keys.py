import asyncio
import hashlib
import hmac
import io
import random
import secrets
import sys
from io import BytesIO

from unsharp_support import (
    ArrayStream,
    ByteBuffer,
    FilterStream,
    Hasher,
    KeyStream,
    Span,
    checked_slice,
    checked_sum,
    expand_key,
    from_utf16,
    join_surrogates_on_output,
    run_with_deep_stack,
)


async def main() -> None:
    data = list(from_utf16("payload").encode())
    key = [1, 2, 3, 4, 5, 6, 7, 8]

    def show(*digests: list[int]) -> None:
        print(
            " ".join(
                f"{len(each)}:{(items := bytes(each).hex().upper())[checked_slice(items, 0, 8)]}"
                for each in digests
            )
        )

    def source() -> BytesIO:
        return ArrayStream(data)

    show(
        list(hashlib.md5(source().read()).digest()),
        list(hashlib.sha1(source().read()).digest()),
        list(hashlib.sha256(source().read()).digest()),
        list(hashlib.sha384(source().read()).digest()),
        list(hashlib.sha512(source().read()).digest()),
    )
    show(
        list(hashlib.md5(bytes(data)).digest()),
        list(hashlib.sha1(bytes(data)).digest()),
        list(hashlib.sha512(bytes(data)).digest()),
    )
    show(
        list(hmac.digest(bytes(key), bytes(data), "md5")),
        list(hmac.digest(bytes(key), bytes(data), "sha1")),
        list(hmac.digest(bytes(key), bytes(data), "sha384")),
        list(hmac.digest(bytes(key), bytes(data), "sha512")),
    )
    for mac in [
        Hasher("md5", key),
        Hasher("sha1", key),
        Hasher("sha384", key),
        Hasher("sha512", key),
    ]:
        show(list(mac(bytes(data[1:4])).digest()))
    for mac in [
        Hasher("md5", secrets.token_bytes(hashlib.md5().block_size)),
        Hasher("sha1", secrets.token_bytes(hashlib.sha1().block_size)),
        Hasher("sha256", secrets.token_bytes(hashlib.sha256().block_size)),
        Hasher("sha384", secrets.token_bytes(hashlib.sha384().block_size)),
        Hasher("sha512", secrets.token_bytes(hashlib.sha512().block_size)),
    ]:
        print(f"{len(list(mac.key))} {mac.bits} ", end="")
        mac.key = list(key)
        show(list(mac(bytes(data)).digest()))

    sha = Hasher("sha256")
    part = sha.update(bytes(key[:1]))
    if False:
        None[: len(part)] = part
    len(part)
    sha.reset()
    part = sha.update(bytes(data[:3]))
    if data is not None:
        data[: len(part)] = part
    len(part)
    sha(bytes(data[3:7]))
    show(sha.result)
    with FilterStream(ByteBuffer(), sha, is_writing=True) as through:
        through.write(bytes(key))
    show(sha.result)
    for name in ["MD5", "SHA1", "SHA384", "SHA512"]:
        growing = Hasher(name)
        growing.update(bytes(data))
        growing.update(bytes(key[2:4]))
        print(f"{name or ''} {name} ", end="")
        show(
            list(growing().digest()),
            list(growing().digest()),
            list(Hasher(name, key)().digest()),
        )

    hash_code = "SHA256"
    derived = KeyStream("word", key, 10, hash_code)
    show(
        derived.take(20),
        derived.take(20),
        KeyStream("word", key).take(8),
        KeyStream("word", key, 5).take(8),
        KeyStream(data, key, 5, hash_code).take(8),
    )
    derived.taken = 0
    print(
        f"{hmac.compare_digest(bytes(derived.take(9)), bytes(list(hashlib.pbkdf2_hmac(hash_code, 'word'.encode(), bytes(key), 10, 9))))} "
        f"{len(list(KeyStream('word', 12, 5, hash_code).salt))}"
    )
    items = expand_key(hash_code, data, 70, salt=key, info=key)
    show(
        list(hashlib.pbkdf2_hmac(hash_code, bytes(data), bytes(key), 3, 40)),
        items[checked_slice(items, 60)],
        expand_key(hash_code, data, 16),
    )
    random_random_number_generator, noise = random.SystemRandom(), [0] * 32
    noise[:] = random_random_number_generator.randbytes(len(noise))
    print(any(each != 0 for each in noise))

    room = [0] * 70
    items = list(hashlib.md5(source().read()).digest())
    destination = Span(room, 1)
    digest = hashlib.md5(bytes(data)).digest()
    destination[: len(digest)] = digest
    show(items, room[checked_slice(room, 0, len(digest))])
    items = list(hashlib.sha1(source().read()).digest())
    destination = Span(room, 1)
    digest = hashlib.sha1(bytes(data)).digest()
    destination[: len(digest)] = digest
    show(items, room[checked_slice(room, 0, len(digest))])
    items = list(hashlib.sha256(source().read()).digest())
    destination = Span(room, 1)
    digest = hashlib.sha256(bytes(data)).digest()
    destination[: len(digest)] = digest
    show(items, room[checked_slice(room, 0, len(digest))])
    items = list(hashlib.sha384(source().read()).digest())
    destination = Span(room, 1)
    digest = hashlib.sha384(bytes(data)).digest()
    destination[: len(digest)] = digest
    show(items, room[checked_slice(room, 0, len(digest))])
    items = list(hashlib.sha512(source().read()).digest())
    destination = Span(room, 1)
    digest = hashlib.sha512(bytes(data)).digest()
    destination[: len(digest)] = digest
    show(items, room[checked_slice(room, 0, len(digest))])
    show(list(sha(source().read()).digest()))
    room[:] = bytes(len(room))
    rng_crypto_service_provider = random.SystemRandom()
    noise[:] = [rng_crypto_service_provider.randint(1, 255) for _ in noise]
    random.SystemRandom().shuffle(key)
    choices = [4]
    print(
        f"{max(room)} {min(noise) > 0} {sum(key)} {len(secrets.token_hex(5)[:5].upper())} "
        + "".join(secrets.choice("a") for _ in range(3))
        + f" {checked_sum([secrets.choice(choices) for _ in range(2)])}"
    )


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    join_surrogates_on_output()
    run_with_deep_stack(asyncio.run, main())
