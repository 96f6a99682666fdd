from .lib.lib import Printer


class Labels:
    @staticmethod
    def title() -> str:
        return "game"


def main() -> None:
    Printer.show(Labels.title())
