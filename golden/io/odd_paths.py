import os

from unsharp_support import change_extension, directory_name, file_extension, full_path

for p in [
    "/var/log/app.tar.gz",
    "docs/",
    ".gitignore",
    "a/b.",
    "name",
    "/",
    "a//b/../c.txt",
]:
    print(
        f"{p} [{text if (text := directory_name(p)) is not None else 'null'}] "
        f"[{os.path.basename(p)}] [{os.path.basename(p).rsplit('.', 1)[0]}] "
        f"[{file_extension(p)}] [{change_extension(p, 'bak')}] "
        f"[{os.path.join('', *filter(None, ['x', p]))}]"
    )
print(
    f"{os.path.join('', *filter(None, ['a', '']))} {os.path.join('', 'b')} "
    f"{os.path.relpath('/a/c/d', '/a/b')} {full_path('/a/b/')}"
)
print(f"{os.path.isdir('')} {os.path.isfile('')} {os.path.isfile('')}")
