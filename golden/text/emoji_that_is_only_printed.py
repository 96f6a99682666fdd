import io
import sys

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

# Nothing measures the emoji, so strings stay as Python has them.
name = "party"
icon = "🎈"
print(f"🎉{icon} {name} has {len(name)} letters")
