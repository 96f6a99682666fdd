from abc import ABC, abstractmethod


class ISource(ABC):
    @abstractmethod
    def try_get(self, key: str) -> tuple[bool, str | None]: ...


class Defaults(ISource):
    def try_get(self, key: str) -> tuple[bool, str | None]:
        value: str | None = "grey" if key == "color" else None
        return value is not None, value

    def count(self, layers: int) -> int:
        return layers


class Theme(Defaults):
    def try_get(self, key: str) -> tuple[bool, str | None]:
        ok, result = super().try_get(key)
        if ok:
            return True, f"dark {result or ''}"
        return False, "unset"

    def count(self, layers: int) -> int:
        layers = super().count(layers)
        layers += 1
        return layers


class Echo(ISource):
    def try_get(self, key: str) -> tuple[bool, str | None]:
        value = key
        return len(value) < 5, value


def main() -> None:
    for source in [Defaults(), Theme(), Echo()]:
        for key in ["color", "font"]:
            value: str | None = "stale"
            ok, value = source.try_get(key)
            print(f"{ok} [{value or ''}]")

    layers = 0
    for layer in [Theme(), Defaults(), Theme()]:
        layers = layer.count(layers)
    print(layers)


if __name__ == "__main__":
    main()
