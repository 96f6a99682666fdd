import sys

from unsharp_support import ConsoleKey, read_key

known = [
    ConsoleKey.NONE,
    ConsoleKey.BACKSPACE,
    ConsoleKey.TAB,
    ConsoleKey.ENTER,
    ConsoleKey.ESCAPE,
    ConsoleKey.SPACEBAR,
    ConsoleKey.DELETE,
    ConsoleKey.LEFT_ARROW,
    ConsoleKey.UP_ARROW,
    ConsoleKey.RIGHT_ARROW,
    ConsoleKey.DOWN_ARROW,
    ConsoleKey.D0,
    ConsoleKey.D1,
    ConsoleKey.D2,
    ConsoleKey.D3,
    ConsoleKey.D4,
    ConsoleKey.D5,
    ConsoleKey.D6,
    ConsoleKey.D7,
    ConsoleKey.D8,
    ConsoleKey.D9,
    ConsoleKey.A,
    ConsoleKey.B,
    ConsoleKey.C,
    ConsoleKey.D,
    ConsoleKey.E,
    ConsoleKey.F,
    ConsoleKey.G,
    ConsoleKey.H,
    ConsoleKey.I,
    ConsoleKey.J,
    ConsoleKey.K,
    ConsoleKey.L,
    ConsoleKey.M,
    ConsoleKey.N,
    ConsoleKey.O,
    ConsoleKey.P,
    ConsoleKey.Q,
    ConsoleKey.R,
    ConsoleKey.S,
    ConsoleKey.T,
    ConsoleKey.U,
    ConsoleKey.V,
    ConsoleKey.W,
    ConsoleKey.X,
    ConsoleKey.Y,
    ConsoleKey.Z,
]
print(" ".join(f"{key}={key.value}" for key in known))

# .NET reads keys only from a terminal.
while sys.stdin.isatty():
    pressed = read_key(hidden=True)
    if pressed.key == ConsoleKey.ESCAPE:
        break
    print(
        "north"
        if pressed.key in (ConsoleKey.UP_ARROW, ConsoleKey.W)
        else (
            f"slot {pressed.key.value - ConsoleKey.D0.value}"
            if ConsoleKey.D0 <= pressed.key <= ConsoleKey.D9
            else f"{pressed.key} {ord(pressed.char)}"
        )
    )
