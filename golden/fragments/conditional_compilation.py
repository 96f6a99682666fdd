class Limits:
    @staticmethod
    def upload_megabytes() -> int:
        return 500

    @staticmethod
    def edition_name() -> str:
        return "desktop plus"
