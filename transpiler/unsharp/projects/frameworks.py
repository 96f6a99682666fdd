"""Target frameworks, such as `net8.0-windows`, and the symbols that they define."""

from __future__ import annotations

import re
from typing import NamedTuple

Version = tuple[int, ...]
CORE, STANDARD, CLASSIC = ".NETCoreApp", ".NETStandard", ".NETFramework"
_MONIKER = re.compile(r"(netcoreapp|netstandard|net)(\d{1,3}(?:\.\d{1,2})*)(?:-([a-z]+).*)?")
_RELEASES = {
    CORE: "1.0 1.1 2.0 2.1 2.2 3.0 3.1",
    STANDARD: "1.0 1.1 1.2 1.3 1.4 1.5 1.6 2.0 2.1",
    CLASSIC: "2.0 3.0 3.5 4.0 4.5 4.5.1 4.5.2 4.6 4.6.1 4.6.2 4.7 4.7.1 4.7.2 4.8 4.8.1",
}
# The newest .NET Standard that each release implements.
_STANDARDS: dict[str, dict[Version, Version]] = {
    CORE: {(1, 0): (1, 6), (2, 0): (2, 0), (3, 0): (2, 1)},
    CLASSIC: {(4, 5): (1, 1), (4, 5, 1): (1, 2), (4, 6): (1, 3), (4, 6, 1): (2, 0)},
}


class Framework(NamedTuple):
    """The family is empty for one that is not known, such as a portable profile."""

    family: str
    version: Version = (0, 0)
    platform: str = ""

    @staticmethod
    def parse(moniker: str) -> Framework:
        found = _MONIKER.fullmatch(moniker.strip().lower())
        if not found:
            return Framework("")
        version = (*_numbers(found[2] if "." in found[2] else ".".join(found[2])), 0)
        version = version[:3] if any(version[2:]) else version[:2]
        is_core = found[1] == "netcoreapp" or version >= (5, 0)
        family = STANDARD if found[1] == "netstandard" else CORE if is_core else CLASSIC
        return Framework(family, version, found[3] or "")

    def can_use(self, other: Framework) -> bool:
        if other.family == self.family:
            return other.version <= self.version and other.platform in ("", self.platform)
        standards = _STANDARDS.get(self.family, {}).items()
        return other.family == STANDARD and any(
            release <= self.version and other.version <= standard for release, standard in standards
        )

    def symbols(self) -> set[str]:
        if not self.family:
            return set()
        releases = [_numbers(release) for release in _RELEASES[self.family].split()]
        releases += [(major, 0) for major in range(5, self.version[0] + 1) if self.family == CORE]
        earlier = {f"{self._symbol(r)}_OR_GREATER" for r in releases if r <= self.version}
        is_unified = self.family == CORE and self.version >= (5, 0)
        own = {self.family[1:].upper(), self._symbol(self.version), self.platform.upper()}
        return (own | earlier | {"NET" * is_unified}) - {""}

    def _symbol(self, version: Version) -> str:
        if self.family == CLASSIC:
            return "NET" + "".join(map(str, version))
        prefix = "NET" if version >= (5, 0) else self.family[1:].upper()
        return prefix + "_".join(map(str, version))


def _numbers(text: str) -> Version:
    return tuple(map(int, text.split(".")))


def choose(monikers: list[str], user: Framework | None) -> str:
    """The newest that is not tied to a platform; of those that `user` can use, if there are any."""

    def rank(moniker: str) -> tuple[object, ...]:
        offered = Framework.parse(moniker)
        fit = (user.can_use(offered), user.family == offered.family) if user else ()
        family = ("", CLASSIC, STANDARD, CORE).index(offered.family)
        return *fit, not offered.platform, family, offered.version

    return max(monikers, key=rank)
