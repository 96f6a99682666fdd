from unsharp_support import to_text


def print_report(title: str, pages: int) -> None:
    writer = open(..., "w", encoding="utf-8")
    heading = f"{title} ({to_text(...)})"
    column_widths = [12, 8, ...]
    copies = ...

    for page in range(1, pages * copies + 1):
        print(heading, file=writer)
        # TODO: 'PrintPage' is carried over by name
        print_page(writer, page, ..., column_widths)
    writer.flush()
