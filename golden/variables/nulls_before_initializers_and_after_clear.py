from typing import ClassVar


class Badge:
    label: ClassVar[str]
    _NAME: ClassVar[str | None] = None


Badge.label = f"[{Badge._NAME or ''}]"
Badge._NAME = "Ada"
print(Badge.label)
names = ["Ada"]
names[:] = [None] * len(names)
print(f"[{names[0] or ''}]")
