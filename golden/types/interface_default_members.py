from abc import ABC, abstractmethod


class ILogger(ABC):
    lines = 0
    logger_prefix = "log"

    @abstractmethod
    def write(self, text: str) -> None: ...

    def warn(self, text: str) -> None:
        ILogger.lines += 1
        self.write(f"{self.logger_prefix}: {text}")


class IAudit(ILogger):
    logger_prefix = "audit"


class Plain(ILogger):
    def write(self, text: str) -> None:
        print(text)


class Late(Plain):
    @property
    def prefix(self) -> str:
        return "late"

    def warn_text(self, text: str) -> None:
        self.write(f"own {text}")


class Relisted(Late):
    @property
    def logger_prefix(self) -> str:
        return self.prefix

    def warn(self, text: str) -> None:
        self.warn_text(text)


class Audited(Plain, IAudit):
    pass


def main() -> None:
    for logger in [Plain(), Late(), Relisted(), Audited()]:
        print(f"{logger.logger_prefix} / ", end="")
        logger.warn("disk")
    Late().warn_text("direct")
    print(ILogger.lines)


if __name__ == "__main__":
    main()
