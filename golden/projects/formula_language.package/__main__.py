import io
import sys

from unsharp_support import join_surrogates_on_output, run_with_deep_stack

from .program import main

if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding="utf-8", errors="replace")
    join_surrogates_on_output()
    run_with_deep_stack(main)
