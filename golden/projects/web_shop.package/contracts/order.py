from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Order:
    """An order as the customer sent it, not yet checked."""

    customer: str
    lines: Sequence[Line]
    coupon: str | None = None


@dataclass(frozen=True)
class Line:
    sku: str
    quantity: int
