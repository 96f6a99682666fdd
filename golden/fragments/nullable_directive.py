from unsharp_support import to_upper


class Names:
    @staticmethod
    def display_name(nickname: str | None, account: str | None) -> str:
        if nickname is None:
            nickname = to_upper(account) if account is not None else None
        return nickname if nickname is not None else "anonymous"

    @staticmethod
    def trimmed_length(text: str | None) -> int | None:
        return len(text.strip()) if text is not None else None

    @staticmethod
    def bracketed(text: str | None) -> str:
        return f"[{text or ''}]"

    @staticmethod
    def known_length(text: str | None) -> int:
        return len(text)
