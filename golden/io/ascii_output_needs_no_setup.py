import sys

from unsharp_support import parse_int32

args = sys.argv[1:]
# Neither this comment (✓), a parsed argument nor a letter in range can reach beyond ASCII.
count = parse_int32(args[0]) if args else 3
for i in range(3):
    print(f"{chr(ord('a') + i)} {count}")
