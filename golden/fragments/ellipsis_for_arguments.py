from unsharp_support import int32, to_text


def print_report(title: str, pages: int) -> None:
    writer = open(..., "w", encoding="utf-8", newline="")
    heading = f"{title} ({to_text(...)})"
    column_widths = [12, 8, ...]
    copies = ...

    page = 1
    while page <= int32(pages * copies):
        print(heading, file=writer)
        # TODO: 'PrintPage' is carried over by name
        print_page(writer, page, ..., column_widths)
        page = int32(page + 1)
    writer.flush()
