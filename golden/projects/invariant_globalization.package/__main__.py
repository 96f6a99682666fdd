import io
import sys

from unsharp_support import ORDINAL_CULTURE, set_default_culture

from .p import main

if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    set_default_culture(ORDINAL_CULTURE)
    main(sys.argv[1:])
