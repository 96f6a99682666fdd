from unsharp_support import WHITE_SPACE, MaybeNone, to_upper


class Names:
    @staticmethod
    def display_name(nickname: str | MaybeNone, account: str | None) -> str:
        if nickname is None:
            nickname = to_upper(account, "invariant") if account is not None else None
        return nickname if nickname is not None else "anonymous"

    @staticmethod
    def trimmed_length(text: str | None) -> int | None:
        return len(text.strip(WHITE_SPACE)) if text is not None else None

    @staticmethod
    def bracketed(text: str | None) -> str:
        return f"[{text or ''}]"

    @staticmethod
    def known_length(text: str | MaybeNone) -> int:
        return len(text)
