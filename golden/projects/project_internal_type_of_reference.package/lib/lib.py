class Labels:
    @staticmethod
    def title() -> str:
        return "toolbox"


class Printer:
    @staticmethod
    def show(text: str) -> None:
        print(text)
