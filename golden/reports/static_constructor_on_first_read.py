from __future__ import annotations

from typing import ClassVar

from unsharp_support import int32


class Powers:
    COUNT = 6
    OF_THREE: ClassVar[list[int] | None] = None
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Powers]:
        if Powers._is_initialized:
            return Powers
        Powers._is_initialized = True
        print("filling the powers")
        Powers.OF_THREE = [0] * Powers.COUNT
        Powers.OF_THREE[0] = 1
        for i in range(1, Powers.COUNT):
            Powers.OF_THREE[i] = int32(Powers.OF_THREE[i - 1] * 3)
        return Powers


class Units:
    INCHES: ClassVar[dict[str, int] | None] = None
    DEFAULT: ClassVar[str | None] = None
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Units]:
        if Units._is_initialized:
            return Units
        Units._is_initialized = True
        Units.INCHES = {}
        Units.DEFAULT = "inch"
        print(f"filling the units, default {Units.DEFAULT}")
        Units.INCHES["foot"] = 12
        inches = Units.INCHES
        inches["yard"] = int32(Units.INCHES["foot"] * Powers.initialized().OF_THREE[1])
        Units.DEFAULT = "foot"
        return Units


class Archive:
    size = 0
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Archive]:
        if Archive._is_initialized:
            return Archive
        Archive._is_initialized = True
        print("opening the archive")
        Archive.size = 900
        return Archive


def main() -> None:
    print("start")

    # Reading a constant does not run the constructor.
    print(f"{Powers.COUNT} powers")

    print(f"first read {Powers.initialized().OF_THREE[4]}")
    print(f"second read {Powers.initialized().OF_THREE[4]}")

    print("before the units")
    print(Units.initialized().DEFAULT)
    print(Units.initialized().INCHES["yard"])

    if len(Units.initialized().INCHES) > 2:
        print(Archive.initialized().size)
    print("end")


if __name__ == "__main__":
    main()
