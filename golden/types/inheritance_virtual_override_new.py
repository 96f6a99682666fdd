class Reader:
    def source(self) -> str:
        return "reader"

    def report(self) -> str:
        return f"from {self.source()}"


class FileReader(Reader):
    def source(self) -> str:
        return "file"


class CachedReader(FileReader):
    def cached_reader_source(self) -> str:
        return "cache"

    def own_report(self) -> str:
        return f"from {self.cached_reader_source()}"


class WarmReader(CachedReader):
    def cached_reader_source(self) -> str:
        return f"warm {super().cached_reader_source()}"


class FakeReader(WarmReader):
    def fake_reader_source(self) -> str:
        return "fake"


def main() -> None:
    fake = FakeReader()
    warm = fake
    cached = fake
    file = fake
    reader = fake

    print(
        f"{fake.fake_reader_source()}, {warm.cached_reader_source()}, "
        f"{cached.cached_reader_source()}, {file.source()}, {reader.source()}"
    )
    print(fake.report())
    print(fake.own_report())
    print(CachedReader().own_report())


if __name__ == "__main__":
    main()
