from typing import ClassVar

from unsharp_support import div, int32, rem, try_parse_int32


class Endpoint:
    FALLBACK: ClassVar[int]
    _seen = 0

    def __init__(self, text: str) -> None:
        parsed = try_parse_int32("wide")
        w = parsed or 0
        self.width = w if parsed is not None else int32(w + 80)
        self.host: str | None = None
        self.port = 0
        self.version: tuple[int, int] = (0, 0)
        self.host, self.port = Endpoint._cut(text)
        _, Endpoint._seen = Endpoint._cut(text)
        result, result_value = div(self.port, 100), rem(self.port, 100)
        self.version = (self.version[0], result_value)
        self.version = (result, self.version[1])

    @staticmethod
    def _cut(text: str) -> tuple[str, int]:
        colon = text.find(":")
        left = text if colon < 0 else text[:colon]
        parsed = try_parse_int32(text[colon + 1 :])
        right = parsed or 0
        if parsed is None:
            right = Endpoint.FALLBACK
        return left, right

    def __str__(self) -> str:
        return (
            f"{self.host or ''} {self.port} {self.version} {self.width} "
            f"{Endpoint._seen}"
        )


parsed = try_parse_int32("8080")
Endpoint.FALLBACK = parsed if parsed is not None else -1


def main() -> None:
    first = Endpoint("alpha:443")
    print(first)
    print(Endpoint("beta"))
    first.host = {1: "gamma"}.get(1)
    print(first)


if __name__ == "__main__":
    main()
