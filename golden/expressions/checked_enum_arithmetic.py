from unsharp_support import OpenEnum, checked_int


class Level(OpenEnum):
    BOTTOM = 0
    TOP = 255

    def __str__(self) -> str:
        return self.name.title()


level = Level.TOP
print(Level((level.value + 1) % 256))
try:
    print(Level(checked_int(level.value + 1, "Byte")))
except OverflowError:
    print("overflow")
