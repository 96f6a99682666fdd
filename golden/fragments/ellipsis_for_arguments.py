from unsharp_support import checked_argument, int32, to_text


def print_report(title: str, pages: int) -> None:
    writer = open(checked_argument(..., "path"), "w", encoding="utf-8", newline="")
    heading = f"{title} ({to_text(...)})"
    column_widths = [12, 8, ...]
    copies = ...

    for page in range(1, int32(pages * copies) + 1):
        print(heading, file=writer)
        # TODO: 'PrintPage' is carried over by name
        print_page(writer, page, ..., column_widths)
    writer.flush()
