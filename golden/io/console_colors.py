import shutil
import sys

from unsharp_support import ConsoleColor, read_key, set_terminal, set_title

# Colours reach only a terminal.
colors = [
    ConsoleColor.BLACK,
    ConsoleColor.DARK_BLUE,
    ConsoleColor.DARK_GREEN,
    ConsoleColor.DARK_CYAN,
    ConsoleColor.DARK_RED,
    ConsoleColor.DARK_MAGENTA,
    ConsoleColor.DARK_YELLOW,
    ConsoleColor.GRAY,
    ConsoleColor.DARK_GRAY,
    ConsoleColor.BLUE,
    ConsoleColor.GREEN,
    ConsoleColor.CYAN,
    ConsoleColor.RED,
    ConsoleColor.MAGENTA,
    ConsoleColor.YELLOW,
    ConsoleColor.WHITE,
]
if sys.stdout.isatty():
    set_terminal("H\x1b[2J")
    set_title("Colours")
    set_terminal("?25l")
    set_terminal(
        str(int(shutil.get_terminal_size().lines / 2) + 1)
        + ";"
        + str(int(shutil.get_terminal_size().columns / 2) + 1)
        + "H"
    )
ConsoleColor.BLACK.show(is_background=True)
for color in colors:
    color.show()
    print(f"{color} ", end="")
print("\x07" * sys.stdout.isatty(), end="")
ConsoleColor.reset()
print()

if sys.stdin.isatty():
    read_key()
    print(read_key(hidden=True).char)
