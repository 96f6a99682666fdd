import io
import sys

from unsharp_support import join_surrogates_on_output, utf16

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
join_surrogates_on_output()

# Nothing measures the emoji, so strings stay as Python has them.
name = "party"
icon = utf16("🎈")
print(f"🎉{icon} {name} has {len(name)} letters")
