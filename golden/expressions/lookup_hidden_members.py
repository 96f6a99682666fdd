from typing import TypeVar

T = TypeVar("T", bound="Document")


class Document:
    def __init__(self) -> None:
        self.kind = "document"

    @property
    def pages(self) -> int:
        return 1

    @staticmethod
    def folder() -> str:
        return "docs"

    def title(self) -> str:
        return "Untitled"

    def summary(self) -> str:
        return f"{self.kind}, {self.pages} page, {self.title()}"


class Invoice(Document):
    def __init__(self) -> None:
        super().__init__()
        self._kind = 42

    @property
    def invoice_pages(self) -> str:
        return "many"

    @staticmethod
    def folder() -> str:
        return "billing"

    def invoice_title(self) -> str:
        return "Invoice"

    def detail(self) -> str:
        return (
            f"{self._kind}/{self.kind}, {self.invoice_pages}/{super().pages}, "
            f"{self.invoice_title()}/{super().title()}"
        )


def title_of(item: T) -> str:
    return item.title()


def main() -> None:
    invoice = Invoice()
    document = invoice
    print(f"{invoice._kind} {invoice.invoice_pages} {invoice.invoice_title()}")
    print(f"{document.kind} {document.pages} {document.title()}")

    document.kind = "paper"
    invoice._kind += 1
    print(invoice.summary())
    print(invoice.detail())
    print(title_of(invoice))
    print(f"{Document.folder()} {Invoice.folder()}")


if __name__ == "__main__":
    main()
