import sys
from abc import ABC
from dataclasses import dataclass, replace
from enum import Enum

from unsharp_support import (
    ArgumentNullError,
    Decimal96,
    NotSupportedError,
    ceil_double,
    decimal_from_float,
    error_message,
)


class Zone(Enum):
    DOMESTIC = 0
    EUROPE = 1
    OVERSEAS = 2


@dataclass(frozen=True)
class Destination:
    country: str
    zone: Zone


@dataclass(frozen=True)
class Shipment(ABC):
    to: Destination


@dataclass(frozen=True)
class Letter(Shipment):
    grams: int


@dataclass(frozen=True)
class Parcel(Shipment):
    kilos: float
    fragile: bool = False


@dataclass(frozen=True)
class Pallet(Shipment):
    pass


def price_of(shipment: Shipment | None) -> Decimal96:
    """Returns the price of sending `shipment`."""
    if shipment is None:
        raise ArgumentNullError("Value cannot be null. (Parameter 'shipment')")
    if (
        isinstance(shipment, Letter)
        and shipment.grams <= 20
        and shipment.to.zone == Zone.DOMESTIC
    ):
        return Decimal96("0.85")
    if (isinstance(shipment, Letter) and 20 < shipment.grams <= 500) or (
        isinstance(shipment, Letter) and shipment.to.zone != Zone.DOMESTIC
    ):
        return Decimal96("2.75")
    if isinstance(shipment, Parcel) and shipment.fragile:
        return price_of(replace(shipment, fragile=False)) + 4
    if isinstance(shipment, Parcel) and shipment.kilos < 2.0:
        return Decimal96("5.50")
    if isinstance(shipment, Parcel):
        to, kilos = shipment.to, shipment.kilos
        if kilos <= 30:
            return Decimal96(decimal_from_float(ceil_double(kilos))) * per_kilo(to.zone)
    raise NotSupportedError(f"No rate for this {type(shipment).__name__.lower()}")


def per_kilo(zone: Zone) -> Decimal96:
    match zone:
        case Zone.DOMESTIC:
            return Decimal96("1.10")
        case Zone.EUROPE:
            return Decimal96("2.40")
        case _:
            return Decimal96(6)


def main() -> None:
    local = Destination("AT", Zone.DOMESTIC)
    spain = Destination("ES", Zone.EUROPE)
    chile = Destination("CL", Zone.OVERSEAS)
    outbox: list[Shipment | None] = [
        Letter(local, 15),
        Letter(chile, 15),
        Parcel(spain, 1.2, fragile=True),
        Parcel(spain, 7.3),
        Parcel(chile, 12.0),
        Parcel(local, 45.0),
        Pallet(local),
        None,
    ]

    for shipment in outbox:
        try:
            print(
                f"{(shipment.to.country or '') if shipment is not None else ''}: "
                f"{price_of(shipment):zf}"
            )
        except (NotSupportedError, ArgumentNullError) as e:
            print(error_message(e))


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
