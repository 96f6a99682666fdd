"""Which files unsharp wrote, so that it replaces and deletes only those.

The Python carries no marker. The checksums are in a folder `.unsharp`, beside a single file or
inside a package, with one record for each output.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping
from pathlib import Path

FOLDER = ".unsharp"

# For each path below the output's folder, the checksums of what we may have left there.
Record = dict[str, list[str]]


def checksum(data: bytes) -> str:
    """Line ends do not count, since git changes them."""
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def of_files(files: Mapping[str, bytes]) -> Record:
    return {name: [checksum(data)] for name, data in files.items()}


def merged(*records: Record) -> Record:
    names: Iterable[str] = {name for record in records for name in record}
    return {name: sorted({s for r in records for s in r.get(name, ())}) for name in names}


def read(path: Path) -> Record:
    """A record that is missing or damaged vouches for no file."""
    try:
        return {name: list(map(str, sums)) for name, sums in json.loads(path.read_bytes()).items()}
    except (FileNotFoundError, NotADirectoryError, ValueError, TypeError, AttributeError):
        return {}


def encoded(record: Record) -> bytes:
    lines = (f"  {json.dumps(name)}: {json.dumps(record[name])}" for name in sorted(record))
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()
