import re


class Slug:
    @staticmethod
    def from_title(title: str) -> str:
        builder = ""
        for word in re.finditer("[A-Za-z0-9]+", title):
            if builder:
                builder += "-"
            builder += word[0].lower()
        return builder

    @staticmethod
    def with_version(title: str, version: float) -> str:
        assert version > 0
        return f"{Slug.from_title(title)}-v{version:.1f}"

    @staticmethod
    def distinct_words(title: str) -> int:
        return len(set(Slug.from_title(title).split("-")))
