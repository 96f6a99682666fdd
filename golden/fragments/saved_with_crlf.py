import io
import sys


def visible(text: str) -> str:
    return text.replace("\r", "<CR>").replace("\n", "<LF>")


def main() -> None:
    # Line breaks inside these literals are the ones the file was saved with.
    address = "12 Mill Lane\r\nNorthfield"
    note = "Ring twice.\r\n  Mind the dog."
    print(f"{visible(address)} {len(address)}")
    print(f"{visible(note)} {len(note)}")
    print(len(address.split("\n")[0]))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(newline="")
    main()
