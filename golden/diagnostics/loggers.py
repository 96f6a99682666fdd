import logging
from decimal import Decimal

from unsharp_support import (
    fill_log_template,
    log_to_console,
    run_with_deep_stack,
    silent_logger,
)


class Till:
    def __init__(self, logger: logging.Logger) -> None:
        self._logger = logger

    def sell(self, fruit: str, price: Decimal, note: str | None) -> None:
        self._logger.log(5, "Selling")
        self._logger.debug("Note: %s", fill_log_template("{Note}", note))
        self._logger.info(
            "Sold %s for %s, paid: %s", f"{fruit:>5}", f"{price:.2f}", "True"
        )

    def __str__(self) -> str:
        return "Shop.Till"


def main() -> None:
    def configure(builder: logging.Logger) -> None:
        builder_logging_builder = log_to_console(builder)
        builder_logging_builder.setLevel(5)
        builder_logging_builder.getChild("Quiet").setLevel(logging.ERROR)

    factory = logging.getLogger()
    factory.setLevel(logging.INFO)
    configure(factory)
    Till(factory.getChild("Shop.Till")).sell("fig", Decimal("2.5"), None)
    Till(silent_logger()).sell("plum", Decimal(1), "x")
    logger = factory.getChild("Quiet.Corner")
    logger.warning("hidden")
    logger.error(fill_log_template("100% {Items}", *[[1, 2]]))
    logger.critical("two\nlines")
    logger.log(
        logging.CRITICAL,
        "{%s}",
        " ".join(
            str(logger.isEnabledFor(item))
            for item in [logging.DEBUG, logging.INFO, logging.WARNING]
        ),
    )
    logger.warning("hidden", exc_info=Exception("w"))
    logger.error("Failed %s times", "3", exc_info=RuntimeError("broken"))
    silent_logger().critical(
        "%s",
        {
            5: "Trace",
            logging.DEBUG: "Debug",
            logging.INFO: "Information",
            logging.WARNING: "Warning",
            logging.ERROR: "Error",
            logging.CRITICAL: "Critical",
            logging.CRITICAL + 1: "None",
        }.get(logging.CRITICAL + 1, str(logging.CRITICAL + 1)),
        exc_info=Exception("Exception of type 'System.Exception' was thrown."),
    )


if __name__ == "__main__":
    run_with_deep_stack(main)
