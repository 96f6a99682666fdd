import sys

from .program import main

if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
