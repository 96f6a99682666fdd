from unsharp_support import int32


class Invoice:
    @staticmethod
    def gross_cents(net_cents: int, tax_percent: int) -> int:
        if tax_percent > 100:
            # TODO: 'AuditTrail.Record' is carried over by name
            # TODO: 'Severity.High' is carried over by name
            AuditTrail.record(Severity.high, f"tax rate {tax_percent}")
        return int32(net_cents + int(int32(net_cents * tax_percent) / 100))

    @staticmethod
    def send(net_cents: int, address: str) -> None:
        # TODO: 'RenderPdf' is carried over by name
        # TODO: 'TaxTable.Current' is carried over by name
        document = render_pdf(Invoice.gross_cents(net_cents, TaxTable.current.percent))
        # TODO: 'Envelope' is carried over by name
        mail = Envelope(address, document)
        # TODO: 'Outbox.Enqueue' is carried over by name
        Outbox.enqueue(mail, retries=3)
