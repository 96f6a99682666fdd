from unsharp_support import int32


class Parcel:
    def __init__(self, grams: int) -> None:
        self.note = ""
        self._grams = grams

    def started_kilos(self) -> int:
        return int(int32(self._grams + 999) / 1000)

    def whole_kilos(self) -> int:
        return int(self._grams / 1000)

    @staticmethod
    def label_for(town: str | None) -> str:
        return f"To: {town or ''}"
