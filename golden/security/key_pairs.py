# /// script
# dependencies = ["cryptography"]
# ///

import hashlib
import io
import sys
from dataclasses import replace

from unsharp_support import (
    CryptographicError,
    CurveKey,
    RsaKey,
    RsaNumbers,
    from_utf16,
    join_surrogates_on_output,
    utf16,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

data, hash_code = list(from_utf16("note").encode()), "SHA256"
owner = RsaKey(2048)
other, twin = RsaKey(), RsaKey(numbers=owner.numbers(True))
other.load_text(owner.export("SubjectPublicKeyInfo", is_text=True))
for padding in ["PKCS1", "SHA1", "SHA256", "SHA512"]:
    print(
        utf16(
            bytes(twin.decrypt(other.encrypt(data, padding), padding)).decode(
                "utf-8", "replace"
            )
        )
    )
for padding_rsa_signature_padding in ["PKCS1", "PSS"]:
    signature = owner.sign(data, hash_code, padding_rsa_signature_padding)
    print(
        f"{len(signature)} "
        f"{other.verify(list(hashlib.sha256(bytes(data)).digest()), signature, hash_code, padding_rsa_signature_padding, is_hash=True)} "
        f"{other.verify(signature, signature, hash_code, padding_rsa_signature_padding)}"
    )
    print(
        other.verify(
            data,
            owner.sign(
                list(hashlib.sha256(bytes(data)).digest()),
                hash_code,
                padding_rsa_signature_padding,
                is_hash=True,
            ),
            hash_code,
            padding_rsa_signature_padding,
        )
    )
try:
    other.sign(data, hash_code, "PSS")
except CryptographicError:
    print("only public")
for text in [
    owner.export("PKCS1", is_text=True),
    owner.export("TraditionalOpenSSL", is_text=True),
    owner.export("PKCS8", is_text=True),
]:
    print(text.split("\n")[-1])
first = other.load(owner.export("PKCS1"), is_private=False)
second = other.load(owner.export("SubjectPublicKeyInfo"), is_private=False)
other.load(owner.export("TraditionalOpenSSL"), is_private=True)
other.load(owner.export("PKCS8"), is_private=True)
print(f"{first} {second} {other.bits} {other.xml(True) == owner.xml(True)}")

old, reader, sender = RsaKey(1024), RsaKey(1024), RsaKey(1024)
numbers = old.numbers(False)
rsa_parameters = RsaNumbers()
rsa_parameters = replace(rsa_parameters, n=numbers.n)
rsa_parameters = replace(rsa_parameters, e=numbers.e)
sender.load_numbers(rsa_parameters)
reader.load_xml(old.xml(True))
print(
    f"{old.bits} {sender.public is sender.key} {bytes(numbers.e).hex().upper()} "
    f"{numbers.d is None} {len(reader.decrypt(sender.encrypt(data, 'SHA1'), 'SHA1'))}"
)

for signer in [CurveKey(), CurveKey(256), CurveKey(384)]:
    signature = signer.sign(data, hash_code)
    print(
        f"{signer.bits} {len(signature)} {signer.verify(data, signature, hash_code)} "
        f"{signer.verify(signature, signature, hash_code)}"
    )
