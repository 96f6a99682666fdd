import io

from unsharp_support import disposing, open_resource, read_line


class Pages:
    @staticmethod
    def read(name: str) -> str | None:
        assembly = "Tour"
        with disposing(
            open_resource(
                __package__,
                {
                    "Tour.Texts.Labels.resources": "../Texts/Labels.resx",
                    "Tour.Texts.Intro.txt": "../Texts/Intro.txt",
                    "Tour.Texts.Outro.txt": "../Texts/Outro.txt",
                }.get(f"Tour.Texts.{name}.txt"),
            )
        ) as stream:
            if stream is None:
                return "missing"
            return read_line(
                io.TextIOWrapper(stream, "utf-8-sig", "replace", newline="")
            )
