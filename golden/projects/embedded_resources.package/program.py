import io

from unsharp_support import (
    Version,
    checked_argument,
    culture_key,
    disposing,
    open_resource,
    read_line,
    read_resx,
)

from .ui.pages import Pages


def main() -> None:
    print(f"{Pages.read('Outro') or ''} {Pages.read('Middle') or ''}")
    with disposing(open_resource(__package__, "Texts/Intro.txt")) as intro:
        print(
            read_line(
                io.TextIOWrapper(
                    checked_argument(intro, "stream"),
                    "utf-8-sig",
                    "replace",
                    newline="",
                )
            )
            or ""
        )
        print("Tour")
        print(Version(2, 1, 0, 0))
        print(
            " ".join(
                sorted(
                    [
                        "Tour.Texts.Labels.resources",
                        "Tour.Texts.Intro.txt",
                        "Tour.Texts.Outro.txt",
                    ],
                    key=culture_key,
                )
            )
        )

        labels = read_resx(open_resource(__package__, "Texts/Labels.resx"))
        print(labels.get("Exit") or "")
        print(text if (text := labels.get("Entrance")) is not None else "none")
