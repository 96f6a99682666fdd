import io
import sys
from decimal import Decimal

from unsharp_support import (
    TextBuffer,
    float32,
    format_composite,
    format_double,
    format_single,
    plain_text,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
letters = ["o", "k"]
boxed = 2.0
print("text", end="")
print(plain_text(boxed), end="")
print("".join(letters) + "cTrue1234", end="")
print(format_single(float32(0.1)) + format_double(2.0), end="")
print(f"{Decimal('1.50')}{'7':>3}")
print("text")
print(plain_text(boxed))
print("".join(letters))
print("c")
print("True")
print("1")
print("2")
print("3")
print("4")
print(format_single(float32(0.1)))
print(format_double(2.0))
print(Decimal("1.50"))
print(f"both {0.25:.1f}")
print()
screen = sys.stdout
captured = TextBuffer()
sys.stdout = captured
print("captured")
sys.stdout = screen
with captured as writer:
    writer.write("text")
    writer.write(plain_text(boxed))
    writer.write("".join(letters))
    writer.write("c")
    writer.write("True")
    writer.write("1")
    writer.write("2")
    writer.write("3")
    writer.write("4")
    writer.write(format_single(float32(0.1)))
    writer.write(format_double(2.0))
    writer.write(str(Decimal("1.50")))
    writer.write(format_composite("{0,3}\n", 7))
    print("text", file=writer)
    print(plain_text(boxed), file=writer)
    print("".join(letters), file=writer)
    print("c", file=writer)
    print("True", file=writer)
    print("1", file=writer)
    print("2", file=writer)
    print("3", file=writer)
    print("4", file=writer)
    print(format_single(float32(0.1)), file=writer)
    print(format_double(2.0), file=writer)
    print(Decimal("1.50"), file=writer)
    print(f"both {0.25:.1f}", file=writer)
    print(file=writer)
    writer.flush()

print(captured.getvalue(), end="")
print(captured.tell())
print("not on standard output", file=sys.stderr)
