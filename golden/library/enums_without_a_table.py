from unsharp_support import OpenEnum, enum_values, flags_text, parse_enum, to_text


class FileAttributes(OpenEnum):
    NONE = 0
    READ_ONLY = 1
    HIDDEN = 2
    SYSTEM = 4
    DIRECTORY = 16
    ARCHIVE = 32
    DEVICE = 64
    NORMAL = 128
    TEMPORARY = 256
    SPARSE_FILE = 512
    REPARSE_POINT = 1024
    COMPRESSED = 2048
    OFFLINE = 4096
    NOT_CONTENT_INDEXED = 8192
    ENCRYPTED = 16384
    INTEGRITY_STREAM = 32768
    NO_SCRUB_DATA = 131072

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


class FileMode(OpenEnum):
    CREATE_NEW = 1
    CREATE = 2
    OPEN = 3
    OPEN_OR_CREATE = 4
    TRUNCATE = 5
    APPEND = 6

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class PlatformID(OpenEnum):
    Win32S = 0
    Win32Windows = 1
    Win32NT = 2
    WinCE = 3
    Unix = 4
    Xbox = 5
    MacOSX = 6
    Other = 7

    def __str__(self) -> str:
        return self.name


a = FileAttributes.HIDDEN | FileAttributes.SYSTEM
o = a
print(
    f"{a} {to_text(o)} {FileMode(3)} {a.value} "
    f"{(a & FileAttributes.HIDDEN) == FileAttributes.HIDDEN} "
    f"{parse_enum(PlatformID, 'Unix')}"
)
for x in enum_values(FileMode):
    print(to_text(x))
