from unsharp_support import ArgumentError, FormatError, Version, compare

installed = Version.parse("1.10.2")
wanted = Version(1, 9)
print(
    f"{installed > wanted} {installed >= Version(1, 10, 2)} "
    f"{wanted < Version(1, 9, 0)} {wanted <= installed}"
)
print(
    f"{installed == Version.parse('1.10.2')} {installed != wanted} "
    f"{installed == Version(1, 10, 2)} {compare(wanted, installed)}"
)
print(
    f"{installed.major} {installed.minor} {wanted.build} {Version(1, 2, 3, 4).revision}"
)
print(f"{installed} {installed.text(2)} {wanted}")

releases = list(
    dict.fromkeys(
        Version.parse(text) for text in ["2.0", "1.2.5", "1.10.0", "1.2", "1.2"]
    )
)
print(" < ".join(map(str, sorted(releases))))

for text in ["3.1", "3", "3.x"]:
    parsed = Version.try_parse(text)
    print(f"{parsed is not None} {parsed is None} ", end="")
    try:
        print(Version.parse(text))
    except FormatError as e:
        print(e)
    except ArgumentError as e:
        print(e)
