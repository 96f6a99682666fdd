import io
import sys


def codes(text: str) -> None:
    print(" ".join(str(ord(c)) for c in text))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

codes("\x00\x07\x08\x0c\n\r\t\x0b\x1b")
codes("\x001A\t ☺")
codes("é€\\\"'")
codes(r'\n"')

print(r"reports\new\table.txt")
print("ends with a backslash\\")
print('first\n  second "quoted"')
print('it\'s "both" kinds, {braces} and 100%')
print(r'She wrote "\d+" on the board')

page = "<ul>\n  <li>'one'</li>\n\n</ul>"
print(page)
print(len(page))

quote = "'"
slash, letter, hex = "\\", "A", "z"
print(f'{quote}{slash}{letter}{hex}"')
