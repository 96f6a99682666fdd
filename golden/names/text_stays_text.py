# -*- coding : latin-1 -*-
# fmt : off

import io
import sys


def quote(text: str) -> str:
    """Ends with \"\"\" and a backslash \\"""
    return f'"{text}" \'' + text.replace('"', "'") + "' {braces}"


def main() -> None:
    """ "Quoted" at both "ends" """
    # type : this is no hint
    print(quote('a"b'))  # one line  # print("another")
    lines = ["é", r"C:\new\table", "tab\t\\"]
    print("Lines:\n" + "\n".join(lines) + f"\n{len(lines)} in all")
    print(f"{lines[0]}#!" if len(lines) > 2 else "few")
    print(len("\"\"\"'''\u2028\x00"))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
