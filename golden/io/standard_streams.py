import io
import sys

from unsharp_support import StandardStream, at_end, peek_char, read_line

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

if isinstance(sys.stdin, io.TextIOWrapper):
    sys.stdin.reconfigure(encoding="utf-8")
sys.stderr = io.TextIOWrapper(StandardStream(sys.__stderr__), "utf-8", newline="")
with io.TextIOWrapper(
    StandardStream(sys.__stdin__), "utf-8-sig", "replace", newline=""
) as source:
    print("before ", end="")
    with io.TextIOWrapper(
        StandardStream(sys.__stdout__), "utf-8", newline=""
    ) as output:
        while not at_end(source):
            first = chr(peek_char(source) & 0xFFFF)
            print(
                (
                    f"blank{read_line(source) or ''}"
                    if first == "\n"
                    else f"{first} starts {read_line(source) or ''}"
                ),
                file=output,
            )
        print("overtakes ", end="")
    eager = io.TextIOWrapper(StandardStream(sys.__stdout__), "utf-8", newline="")
    eager.reconfigure(line_buffering=True, write_through=True)
    eager.write("in ")
    print("order")
    if sys.stderr.isatty():
        print("done", file=sys.stderr)
