import re

from unsharp_support import INVARIANT_CULTURE, format_number, to_lower

DEBUG = False


class Slug:
    @staticmethod
    def from_title(title: str) -> str:
        builder = ""
        for word in re.finditer("[A-Za-z0-9]+", title):
            if builder:
                builder += "-"
            builder += to_lower(word[0], "invariant")
        return builder

    @staticmethod
    def with_version(title: str, version: float) -> str:
        if DEBUG:
            assert version > 0
        return f"{Slug.from_title(title)}-v{format_number(version, 'F1', INVARIANT_CULTURE)}"

    @staticmethod
    def distinct_words(title: str) -> int:
        return len(set(Slug.from_title(title).split("-")))
