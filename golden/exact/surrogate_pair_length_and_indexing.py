import io
import sys

from unsharp_support import join_surrogates_on_output, read_line, utf16


def count_letters(text: str) -> int:
    return sum(1 for c in text if c.isalpha())


def main() -> None:
    while (line := utf16(read_line())) is not None:
        print(f"[{line.ljust(10, '.')}] length {len(line)}")
        print(f"  letters {count_letters(line)}, mark at {line.find('!')}")
        print("  codes", end="")
        for char in line:
            code = ord(char)
            print(f" {code:04X}", end="")
        print()


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding="utf-8", errors="replace")
    join_surrogates_on_output()
    main()
