from enum import Enum, IntFlag

from unsharp_support import InvalidOperationError, OpenEnum, flags_text, try_parse_enum


class State(Enum):
    DRAFT = 0
    PLACED = 1
    PAID = 2
    SHIPPED = 3
    CANCELLED = 4

    def __str__(self) -> str:
        return self.name.title()


class Trigger(OpenEnum):
    PLACE = 0
    PAY = 1
    SHIP = 2
    CANCEL = 3

    def __str__(self) -> str:
        return self.name.title()


class Notify(IntFlag):
    NONE = 0
    CUSTOMER = 1 << 0
    WAREHOUSE = 1 << 1
    ACCOUNTS = 1 << 2

    def __str__(self) -> str:
        return flags_text(self).title()


class Order:
    def __init__(self) -> None:
        self._history: list[State] = []
        self.state = State.DRAFT
        self.in_stock = False

    @property
    def trail(self) -> str:
        return " < ".join(map(str, reversed(self._history)))

    def fire(self, trigger: Trigger) -> Notify:
        if self.state == State.DRAFT and trigger == Trigger.PLACE:
            following, notify = State.PLACED, Notify.NONE
        elif self.state == State.PLACED and trigger == Trigger.PAY:
            following, notify = State.PAID, Notify.WAREHOUSE | Notify.ACCOUNTS
        elif self.state == State.PAID and trigger == Trigger.SHIP and self.in_stock:
            following, notify = State.SHIPPED, Notify.CUSTOMER
        elif (
            self.state not in (State.SHIPPED, State.CANCELLED)
            and trigger == Trigger.CANCEL
        ):
            following, notify = State.CANCELLED, Notify.CUSTOMER | Notify.ACCOUNTS
        else:
            raise InvalidOperationError(f"cannot {trigger} while {self.state}")

        self._history.append(self.state)
        self.state = following
        return notify


def main() -> None:
    order = Order()
    print(f"Triggers: {', '.join(map(str, Trigger))}")

    for word in "place ship pay ship restock ship cancel".split():
        if (trigger := try_parse_enum(Trigger, word, ignore_case=True)) is None:
            order.in_stock = True
            continue

        try:
            notify = order.fire(trigger)
            print(
                f"{order.state}: notify {notify}"
                f"{' by mail' if Notify.CUSTOMER in notify else ''}"
            )
        except InvalidOperationError as e:
            print(f"Refused: {e}")

    print(f"{order.state} < {order.trail}")


if __name__ == "__main__":
    main()
