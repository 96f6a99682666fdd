from types import SimpleNamespace

from unsharp_support import parse_int32

# Skip after a Select over lines leaves the header unparsed.
lines = ["name,age", "Ada,36", "Alan,41"]
people = [
    SimpleNamespace(name=f[0], age=parse_int32(f[1]))
    for f in (line.split(",") for line in lines[1:])
]
print(len(people))
