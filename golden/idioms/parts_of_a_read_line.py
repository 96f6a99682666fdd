import sys

for line in sys.stdin:
    line = line.rstrip("\r\n")
    line = line.strip()
    fields = line.split(",")
    print(f"{line}: {fields[0]}")
