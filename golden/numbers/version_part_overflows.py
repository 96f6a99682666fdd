from unsharp_support import Version

# Version.Parse throws when a part does not fit an int.
tags = ["3.1.20240105", "3.1.202401051230"]
for tag in tags:
    try:
        print(f"build {Version.parse(tag).build}")
    except OverflowError:
        print("stamp too long")
