"""The files that a project embedded, which are now data of its package."""

from importlib.resources import files
from io import BytesIO
from typing import BinaryIO

__all__ = ["open_resource", "read_resx"]


def open_resource(package: str | None, path: str | None) -> BinaryIO | None:
    """Each `../` at the start of the path leads one package up."""
    if path is None:
        return None
    packages, parts = (package or "").split("."), path.split("/")
    while parts[0] == "..":
        packages, parts = packages[:-1], parts[1:]
    folder = files(".".join(packages) or parts.pop(0))
    return BytesIO(folder.joinpath("/".join(parts)).read_bytes())


def read_resx(stream: BinaryIO | None) -> dict[str, str]:
    """The texts of a .resx file, by name."""
    from xml.etree import ElementTree

    entries = ElementTree.parse(stream).findall("data") if stream else []
    return {entry.get("name", ""): entry.findtext("value", "") for entry in entries}
