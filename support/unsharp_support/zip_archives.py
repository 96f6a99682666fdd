"""A zip file whose entries can be opened in any order, changed and deleted."""

import zipfile
from contextlib import AbstractContextManager
from io import BytesIO
from pathlib import Path
from time import localtime
from typing import BinaryIO

from unsharp_support.errors import InvalidDataError, NotSupportedError
from unsharp_support.streams import ByteBuffer

__all__ = ["ZipEntry", "ZipFolder", "open_zip", "zip_folder"]


class ZipEntry:
    def __init__(self, folder: "ZipFolder", info: zipfile.ZipInfo, level: int = 6) -> None:
        self._folder, self.info, self.level = folder, info, level
        self._content: BytesIO | None = None

    @property
    def size(self) -> int:
        return self.info.file_size if self._content is None else len(self._content.getvalue())

    def read(self) -> bytes:
        if self._content is not None:
            return self._content.getvalue()
        source = self._folder.source
        return source.read(self.info) if source and self.info.file_size else b""

    def open(self) -> BinaryIO:
        self._content = ByteBuffer(self.read())
        return self._content

    def delete(self) -> None:
        if self._folder.mode != "a":
            raise NotSupportedError("Delete can only be used when the archive is in Update mode.")
        self._folder.entries.remove(self)

    def extract(self, path: str | Path, overwrites: bool = False) -> None:
        with open(path, "wb" if overwrites else "xb") as file:
            file.write(self.read())


class ZipFolder(AbstractContextManager["ZipFolder"]):
    """`mode` is "r", "w" or "a". What has changed is written when it is closed."""

    def __init__(self, file: BinaryIO, mode: str = "r", leaves_open: bool = False) -> None:
        self._file: BinaryIO | None = file
        self.mode, self._leaves_open = mode, leaves_open
        self.source: zipfile.ZipFile | None = None
        self.entries: list[ZipEntry] = []
        if mode != "w":
            if file.seekable():
                file.seek(0)
            if (content := file.read()) or mode == "r":
                self._read(content)

    def _read(self, content: bytes) -> None:
        try:
            self.source = zipfile.ZipFile(BytesIO(content))
        except zipfile.BadZipFile as error:
            reason = "End of Central Directory record could not be found."
            raise InvalidDataError(reason) from error
        self.entries = [
            ZipEntry(self, i, 6 if i.compress_type else 0) for i in self.source.infolist()
        ]

    def get(self, name: str) -> ZipEntry | None:
        return next((entry for entry in self.entries if entry.info.filename == name), None)

    def add(self, name: str, level: int = 6, source: str | Path | None = None) -> ZipEntry:
        if self.mode == "r":
            raise NotSupportedError("Cannot create entries on an archive opened in read mode.")
        info = zipfile.ZipInfo(name, localtime()[:6])
        info.external_attr = (0o40755 if name.endswith("/") else 0o100644) << 16
        entry = ZipEntry(self, info, level)
        entry.open().write(b"" if source is None else Path(source).read_bytes())
        self.entries.append(entry)
        return entry

    def extract_all(self, folder: str, overwrites: bool = False) -> None:
        top = Path(folder).resolve()
        top.mkdir(parents=True, exist_ok=True)
        for entry in self.entries:
            if not (path := (top / entry.info.filename).resolve()).is_relative_to(top):
                raise OSError(
                    "Extracting Zip entry would have resulted in a file outside the specified"
                    " destination directory."
                )
            (path if entry.info.is_dir() else path.parent).mkdir(parents=True, exist_ok=True)
            if not entry.info.is_dir():
                entry.extract(path, overwrites)

    def close(self) -> None:
        file, self._file = self._file, None
        if file and self.mode != "r":
            contents = [(entry, entry.read()) for entry in self.entries]
            if self.mode == "a":
                file.truncate(file.seek(0))
            with zipfile.ZipFile(file, "w") as archive:
                for entry, content in contents:
                    method = zipfile.ZIP_DEFLATED if entry.level and content else zipfile.ZIP_STORED
                    archive.writestr(entry.info, content, method, entry.level)
        if file and not self._leaves_open:
            file.close()

    def __exit__(self, *_: object) -> None:
        self.close()


def open_zip(path: str, mode: str = "r") -> ZipFolder:
    if mode == "a":
        Path(path).touch()
    return ZipFolder(BytesIO(Path(path).read_bytes()) if mode == "r" else _opened(path, mode), mode)


def _opened(path: str, mode: str) -> BinaryIO:
    return open(path, "xb") if mode == "w" else open(path, "r+b")


def zip_folder(folder: str, path: str, level: int = 6, has_top: bool = False) -> None:
    top = Path(folder).resolve()
    with open_zip(path, "w") as archive:
        for found in sorted(top.rglob("*"), key=lambda each: (len(each.parts), each)):
            name = found.relative_to(top.parent if has_top else top).as_posix()
            if not found.is_dir():
                archive.add(name, level, found)
            elif not any(found.iterdir()):
                archive.add(f"{name}/")
