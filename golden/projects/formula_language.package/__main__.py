import sys

from unsharp_support import join_surrogates_on_output

from .program import main

if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    join_surrogates_on_output()
    main()
